// Reads an einops pattern.
import type { Digit } from '../../arithmetic/digits.js';
import { invalidPattern, type PatternFault } from './faults.js';
import { isName, type NoName } from './names.js';

/** The advice for a pattern with no arrow, or with several. */
export const ONE_ARROW = "use one '->'";
const BAD_GROUP = 'parentheses must pair up, and not nest';
const BAD_NAME = "use names, 1 or '...', which only the right side may group";
const UNPAIRED = {
  rearrange: 'each name must appear once on each side',
  reduce: 'each axis must be on the left, and no name twice on one side',
  repeat: 'each axis must be on the right, and no name twice on one side',
} as const;

/** The einops function that a pattern is for. `reduce` may drop axes, and `repeat` may add some. */
export type EinopsKind = keyof typeof UNPAIRED;

type Unpaired<Name extends string, Kind extends EinopsKind> = PatternFault<Name, (typeof UNPAIRED)[Kind]>;

/**
 * `[the left side's terms, the right side's]`, or a {@link PatternFault}. A term is `'...'` or the names that make up one axis,
 * so `b` is `['b']` and `1` is `[]`. A larger number, such as
 * the 2 in `(h 2)`, is the name of an axis of that length.
 */
export type ParseEinops<
  Pattern extends string,
  Kind extends EinopsKind,
> = Pattern extends `${infer Left}->${infer Right}`
  ? Right extends `${string}->${string}`
    ? PatternFault<Pattern, typeof ONE_ARROW>
    : Paired<ReadSide<Spaced<Left>, never, Kind>, ReadSide<Spaced<Right>, '...', Kind>, Kind>
  : PatternFault<Pattern, typeof ONE_ARROW>;

type Paired<Left, Right, Kind extends EinopsKind> = Left extends [infer LeftTerms, infer LeftNames extends string[]]
  ? Right extends [infer RightTerms, infer RightNames extends string[]]
    ? FirstOutside<
        [...(Kind extends 'reduce' ? [] : LeftNames), ...(Kind extends 'repeat' ? [] : RightNames)],
        Exclude<LeftNames[number] & RightNames[number], `${number}`>
      > extends infer Lone extends string
      ? Unpaired<Lone, Kind>
      : [LeftTerms, RightTerms]
    : Right
  : Left;

type FirstOutside<Names, Shared> = Names extends [infer Name extends string, ...infer Rest]
  ? Name extends Shared
    ? FirstOutside<Rest, Shared>
    : Name
  : false;

/** The text with a space after every token. */
type Spaced<Text> = Text extends string ? SetApart<SetApart<`${Text} `, '('>, ')'> : never;

type SetApart<Text, Mark extends string, Done extends string = ''> = Text extends `${infer Before}${Mark}${infer After}`
  ? SetApart<After, Mark, `${Done}${Before} ${Mark} `>
  : `${Done}${Text & string}`;

/** `[terms, names]`. `Group` holds the names since an open parenthesis, and `Groupable` is `'...'` if it may be one. */
type ReadSide<
  Text,
  Groupable,
  Kind extends EinopsKind,
  Terms extends unknown[] = [],
  Names extends string[] = [],
  Group extends string[] | false = false,
> = Text extends `${infer Token} ${infer Rest}`
  ? Token extends ''
    ? ReadSide<Rest, Groupable, Kind, Terms, Names, Group>
    : Group extends string[]
      ? Token extends ')'
        ? ReadSide<Rest, Groupable, Kind, [...Terms, Group], Names>
        : Token extends '1'
          ? ReadSide<Rest, Groupable, Kind, Terms, Names, Group>
          : NameFault<Token, Groupable, Names, Kind> extends infer Found extends PatternFault
            ? Found
            : ReadSide<Rest, Groupable, Kind, Terms, [...Names, Token], [...Group, Token]>
      : Token extends '('
        ? ReadSide<Rest, Groupable, Kind, Terms, Names, []>
        : Token extends '1'
          ? ReadSide<Rest, Groupable, Kind, [...Terms, []], Names>
          : NameFault<Token, '...', Names, Kind> extends infer Found extends PatternFault
            ? Found
            : ReadSide<Rest, Groupable, Kind, [...Terms, Token extends '...' ? Token : [Token]], [...Names, Token]>
  : Group extends false
    ? [Terms, Names]
    : PatternFault<'(', typeof BAD_GROUP>;

type NameFault<Token extends string, Allowed, Names extends string[], Kind extends EinopsKind> = Token extends
  Allowed | '(' | ')' | NoName
  ? Token extends '(' | ')'
    ? PatternFault<Token, typeof BAD_GROUP>
    : [Token, Kind] extends [AnonymousAxis & `${bigint}`, 'reduce' | 'repeat']
      ? false
      : Token extends Names[number]
        ? Unpaired<Token, Kind>
        : Token extends Allowed
          ? false
          : PatternFault<Token, typeof BAD_NAME>
  : Token extends Names[number]
    ? Unpaired<Token, Kind>
    : false;

type AnonymousAxis = `${Exclude<Digit, '0'>}${string}`;

/** One axis of a side, as its names, or `'...'`. */
type EinopsTerm = string[] | '...';

/** Twin of {@link ParseEinops}. */
export function parseEinops(pattern: string, kind: EinopsKind): [left: EinopsTerm[], right: EinopsTerm[]] {
  const texts = pattern.split('->');
  if (texts.length !== 2) invalidPattern(pattern, pattern, ONE_ARROW);
  const [left, right] = [readSide(pattern, texts[0]!, 'left', kind), readSide(pattern, texts[1]!, 'right', kind)];
  const [leftNames, rightNames] = [left.flat(), right.flat()];
  const mustPair = [...(kind === 'reduce' ? [] : leftNames), ...(kind === 'repeat' ? [] : rightNames)];
  const lone = mustPair.find((name) => isAnonymous(name) || !leftNames.includes(name) || !rightNames.includes(name));
  if (lone !== undefined) invalidPattern(pattern, lone, UNPAIRED[kind]);
  return [left, right];
}

/** Whether a name is a number, which is then the length of its axis. */
export function isAnonymous(name: string): boolean {
  return /^[1-9]\d*$/.test(name);
}

function readSide(pattern: string, text: string, side: 'left' | 'right', kind: EinopsKind): EinopsTerm[] {
  const terms: EinopsTerm[] = [];
  let group: string[] | undefined;
  for (const token of text.match(/[()]|[^() ]+/g) ?? []) {
    if (token === '(') {
      if (group) invalidPattern(pattern, token, BAD_GROUP);
      group = [];
      terms.push(group);
    } else if (token === ')') {
      if (!group) invalidPattern(pattern, token, BAD_GROUP);
      group = undefined;
    } else if (token === '1') {
      if (!group) terms.push([]);
    } else {
      const isNumeral = kind !== 'rearrange' && isAnonymous(token);
      const isAllowed = isNumeral || (token === '...' ? side === 'right' || !group : isName(token));
      if (!isNumeral && terms.flat().includes(token)) invalidPattern(pattern, token, UNPAIRED[kind]);
      if (!isAllowed) invalidPattern(pattern, token, BAD_NAME);
      if (group) group.push(token);
      else terms.push(token === '...' ? token : [token]);
    }
  }
  if (group) invalidPattern(pattern, '(', BAD_GROUP);
  return terms;
}
