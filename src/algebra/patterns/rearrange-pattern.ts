// Reads an einops pattern.
import type { Digit } from '../../arithmetic/index.js';
import { invalidPattern, type PatternFault } from './faults.js';

const ONE_ARROW = "use one '->'";
const BAD_GROUP = 'parentheses must pair up, and not nest';
const BAD_NAME = "use names, 1 or '...', which only the right side may group";
const UNPAIRED = 'each name must appear once on each side';

/**
 * `[the left side's terms, the right side's]`, or a {@link PatternFault}. A term is `'...'` or the names that make up one axis,
 * so `b` is `['b']` and `1` is `[]`.
 */
export type ParseRearrange<Pattern extends string> = Pattern extends `${infer Left}->${infer Right}`
  ? Right extends `${string}->${string}`
    ? PatternFault<Pattern, typeof ONE_ARROW>
    : Paired<ReadSide<Spaced<Left>, never>, ReadSide<Spaced<Right>, '...'>>
  : PatternFault<Pattern, typeof ONE_ARROW>;

type Paired<Left, Right> = Left extends [infer LeftTerms, infer LeftNames extends string[]]
  ? Right extends [infer RightTerms, infer RightNames extends string[]]
    ? [LeftNames[number], RightNames[number]] extends [RightNames[number], LeftNames[number]]
      ? [LeftTerms, RightTerms]
      : PatternFault<
          FirstOutside<[...LeftNames, ...RightNames], LeftNames[number] & RightNames[number]>,
          typeof UNPAIRED
        >
    : Right
  : Left;

type FirstOutside<Names, Shared> = Names extends [infer Name extends string, ...infer Rest]
  ? Name extends Shared
    ? FirstOutside<Rest, Shared>
    : Name
  : never;

/** The text with a space after every token. */
type Spaced<Text> = Text extends string ? SetApart<SetApart<`${Text} `, '('>, ')'> : never;

type SetApart<Text, Mark extends string, Done extends string = ''> = Text extends `${infer Before}${Mark}${infer After}`
  ? SetApart<After, Mark, `${Done}${Before} ${Mark} `>
  : `${Done}${Text & string}`;

/** `[terms, names]`. `Group` holds the names since an open parenthesis, and `Groupable` is `'...'` if it may be one. */
type ReadSide<
  Text,
  Groupable,
  Terms extends unknown[] = [],
  Names extends string[] = [],
  Group extends string[] | false = false,
> = Text extends `${infer Token} ${infer Rest}`
  ? Token extends ''
    ? ReadSide<Rest, Groupable, Terms, Names, Group>
    : Group extends string[]
      ? Token extends ')'
        ? ReadSide<Rest, Groupable, [...Terms, Group], Names>
        : Token extends '1'
          ? ReadSide<Rest, Groupable, Terms, Names, Group>
          : NameFault<Token, Groupable, Names> extends infer Found extends PatternFault
            ? Found
            : ReadSide<Rest, Groupable, Terms, [...Names, Token], [...Group, Token]>
      : Token extends '('
        ? ReadSide<Rest, Groupable, Terms, Names, []>
        : Token extends '1'
          ? ReadSide<Rest, Groupable, [...Terms, []], Names>
          : NameFault<Token, '...', Names> extends infer Found extends PatternFault
            ? Found
            : ReadSide<Rest, Groupable, [...Terms, Token extends '...' ? Token : [Token]], [...Names, Token]>
  : Group extends false
    ? [Terms, Names]
    : PatternFault<'(', typeof BAD_GROUP>;

type NameFault<Token extends string, Allowed, Names extends string[]> = Token extends Names[number]
  ? PatternFault<Token, typeof UNPAIRED>
  : Token extends '(' | ')'
    ? PatternFault<Token, typeof BAD_GROUP>
    : Token extends Allowed
      ? false
      : Token extends NoName
        ? PatternFault<Token, typeof BAD_NAME>
        : false;

// Types cannot tell the letters of other scripts from their signs, so all that is not ASCII counts as a letter.
type NoName = `${Digit | '_'}${string}` | `${string}_` | `${string}${Punctuation}${string}`;

// prettier-ignore
type Punctuation =
  | '\t' | '\n' | '\r' | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '*' | '+' | ',' | '-' | '.' | '/'
  | ':' | ';' | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~';

/** One axis of a side, as its names, or `'...'`. */
type Term = string[] | '...';

/** Twin of {@link ParseRearrange}. */
export function parseRearrange(pattern: string): [left: Term[], right: Term[]] {
  const texts = pattern.split('->');
  if (texts.length !== 2) invalidPattern(pattern, pattern, ONE_ARROW);
  const left = readSide(pattern, texts[0]!, 'left');
  const right = readSide(pattern, texts[1]!, 'right');
  const names = [...left, ...right].flat();
  const lone = names.find((name) => names.indexOf(name) === names.lastIndexOf(name));
  if (lone !== undefined) invalidPattern(pattern, lone, UNPAIRED);
  return [left, right];
}

/** Letters, digits and underscores, with no digit first and no underscore at either end. */
const NAME = /^(?![\d_])[\w\x80-\uffff]+(?<!_)$/;

function readSide(pattern: string, text: string, side: 'left' | 'right'): Term[] {
  const terms: Term[] = [];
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
      const isAllowed = token === '...' ? side === 'right' || !group : NAME.test(token);
      if (terms.flat().includes(token)) invalidPattern(pattern, token, UNPAIRED);
      if (!isAllowed) invalidPattern(pattern, token, BAD_NAME);
      if (group) group.push(token);
      else terms.push(token === '...' ? token : [token]);
    }
  }
  if (group) invalidPattern(pattern, '(', BAD_GROUP);
  return terms;
}
