// Reads the pattern of one shape, which is text or a list, into its terms.
import type { IsStringLiteral } from 'type-fest';
import type { Digit } from '../../arithmetic/digits.js';
import type { IsSymName } from '../../arithmetic/sym.js';
import { fail, rejectArgument, type ShapeMismatch } from '../../errors.js';
import type { IsUnknownNumber } from '../common/length-agreement.js';
import { checkPatternLength, type Overlong, type PatternTooLong } from '../common/pattern-length.js';
import type { InnermostCall, Operator } from '../signature/formula.js';

/** The pattern of one shape. In a list, `null` and -1 are `_`, as models' headers write it. */
export type AxesPattern = string | readonly (number | string | null)[];

const AN_AXIS = "use a length, a name, '_', a formula with no spaces such as t+1, or one '...'";

// As a conditional type, it leaves no private name in an error.
type BadAxis<Key, Term> = Term extends string | number
  ? ShapeMismatch<`invalid pattern for ${Key & (string | number)} at '${Term}'; ${typeof AN_AXIS}`>
  : never;

/**
 * The text of each term, or a mismatch; `false` if the pattern is no literal. An axis of a list that is known only by its
 * type stays a number type. Twin of {@link readTerms}.
 */
export type ReadShapeTerms<Pattern, Key> = Pattern extends string
  ? IsStringLiteral<Pattern> extends true
    ? Pattern extends Overlong
      ? PatternTooLong<Pattern>
      : CheckedTerms<
          WordsOf<TextReplaced<TextReplaced<TextReplaced<`${Pattern} `, '\t', ' '>, '\r', ' '>, '\n', ' '>>,
          Key
        >
    : false
  : Pattern extends readonly unknown[]
    ? CheckedTerms<[...Pattern], Key>
    : false;

type TextReplaced<
  Text,
  From extends string,
  To extends string,
  Done extends string = '',
> = Text extends `${infer Before}${From}${infer After}`
  ? TextReplaced<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${Text & string}`;

type WordsOf<Text, Done extends string[] = []> = Text extends `${infer Word} ${infer Rest}`
  ? WordsOf<Rest, Word extends '' ? Done : [...Done, Word]>
  : Done;

type CheckedTerms<Axes, Key, Done extends unknown[] = []> = Axes extends [infer Axis, ...infer Rest]
  ? TermOf<Axis> extends infer Term
    ? Term extends false
      ? false
      : IsTerm<Term, Done[number]> extends true
        ? CheckedTerms<Rest, Key, [...Done, Term]>
        : BadAxis<Key, Term>
    : never
  : Axes extends []
    ? Done
    : false;

type TermOf<Axis> = Axis extends string
  ? IsStringLiteral<Axis> extends true
    ? TextReplaced<Axis, ' ', ''>
    : false
  : Axis extends number
    ? IsUnknownNumber<Axis> extends true
      ? Axis
      : Axis extends -1
        ? '_'
        : `${Axis}`
    : '_';

type IsTerm<Term, Earlier> = Term extends number | '_'
  ? true
  : Term extends '...'
    ? Term extends Earlier
      ? false
      : true
    : IsWellFormed<Term>;

// A call that is well formed may stand wherever a number does.
type IsWellFormed<Text> =
  InnermostCall<Text> extends [infer Before extends string, unknown, infer X, infer Y, infer After extends string]
    ? [Before, After, IsWellFormed<X>, IsWellFormed<Y>] extends [
        '' | `${string}${Operator | '(' | ','}`,
        '' | `${Operator | ')' | ','}${string}`,
        true,
        true,
      ]
      ? IsWellFormed<`${Before}0${After}`>
      : false
    : false extends IsOperand<OperandsOf<Text, Operator>>
      ? false
      : true;

type IsOperand<Word> = Word extends `${Digit}${string}`
  ? Word extends `${bigint}`
    ? Word extends `0${Digit | 'b' | 'o' | 'x' | 'B' | 'O' | 'X'}${string}`
      ? false
      : true
    : false
  : Word extends '_'
    ? false
    : IsSymName<Word>;

/** The pieces of a text between any of the `Signs`, as a union. */
type OperandsOf<Text, Signs, Word extends string = '', Done = never> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Signs
    ? OperandsOf<Rest, Signs, '', Next extends '(' ? Done : Done | Word>
    : OperandsOf<Rest, Signs, `${Word}${Next}`, Done>
  : Done | Word;

/** The names that a term uses, as a union. Twin of {@link namesIn}. */
export type NamesInTerm<Term> = Term extends string
  ? Exclude<OperandsOf<Term, Operator | '(' | ',' | ')'>, '' | '_' | '...' | `${Digit}${string}`>
  : never;

/** The text of each term of a pattern, or throws if it is malformed. `key` says whose it is. */
export function readTerms(pattern: AxesPattern, key: string): string[] {
  const isText = typeof pattern === 'string';
  if (!isText && !Array.isArray(pattern)) rejectArgument(`the pattern for ${key}`, pattern, 'text or a list');
  if (isText) checkPatternLength(pattern);
  const terms = Array.from<unknown, string>(isText ? (pattern.match(/[^ \t\r\n]+/g) ?? []) : pattern, termOf);
  terms.forEach((term, index) => {
    checkPatternLength(term);
    const isTerm = term === '...' ? terms.indexOf(term) === index : term === '_' || isWellFormed(term);
    if (!isTerm) fail('INVALID_PATTERN', `invalid pattern for ${key} at '${term}'; ${AN_AXIS}`);
  });
  return terms;
}

function termOf(axis: unknown): string {
  if (axis === null || axis === -1) return '_';
  if (typeof axis === 'string') return axis.replaceAll(' ', '');
  // The brackets keep a value such as `undefined` from reading as a name.
  return typeof axis === 'number' && Number.isFinite(axis) ? String(axis) : `<${typeof axis}>`;
}

function isWellFormed(text: string): boolean {
  const [call, ...parts] = /(?<![\w)])m(?:in|ax)\(([^(),]*),([^(),]*)\)(?!\w)/.exec(text) ?? [];
  if (call) return parts.every(isWellFormed) && isWellFormed(text.replace(call, '0'));
  return text.split(/[-+*/]/).every((word) => /^(0|[1-9]\d*|(?!_$)[a-z_]\w*)$/i.test(word));
}

/** The names that a term uses, each once. */
export function namesIn(term: string): string[] {
  return [...new Set(term.match(/\b(?!_\b)[a-z_]\w*\b(?!\()/gi))];
}
