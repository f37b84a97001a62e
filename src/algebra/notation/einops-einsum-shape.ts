import type { IsStringLiteral } from 'type-fest';
import type { Shape } from '../../core.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { HasGenericRank, PastBatchOrWait, ShapeRule } from '../common/generic/batch-axes.js';
import { checkShapes, type Normalized, type ShapeOperand } from '../common/operand.js';
import type { Overlong, PatternTooLong } from '../common/pattern-length.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { FinishedShape } from '../common/result.js';
import { contract, type Contraction, type HasEllipsesFirst, type Operands } from './contraction.js';
import { ONE_ARROW } from './einops-pattern.js';
import { BAD_OUTPUT } from './einsum-pattern.js';
import { invalidPattern, type PatternFault, rejecter } from './faults.js';
import { isName, type NoName } from './names.js';

const BAD_WORD = "use names, and one '...' at most in each term";

/**
 * The shape of einops' `einsum` over operands of these shapes. Twin of {@link einopsEinsumShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Outer = EinopsEinsumShape<'row, column -> row column', [[Sym<'n'>], [3]]>; // type: [Sym<'n'>, 3]
 * ```
 */
export type EinopsEinsumShape<Pattern extends string, Shapes extends readonly ShapeOperand[]> = (
  HasGenericRank<Pattern, Shapes[number]> extends true
    ? PastBatchOrWait<Pattern, SummingByWords, Shapes, Pattern>
    : WordsMembers<Pattern, Operands<Normalized<Shapes, Shape>>>
) extends infer Result
  ? FinishedShape<Result>
  : never;

interface SummingByWords extends ShapeRule {
  name: 'SummingByWords';
  countsFromEnd: HasEllipsesFirst<this['detail']>;
  exact: WordsMembers<Extract<this['detail'], string>, Operands<Normalized<this['subject'], Shape>>>;
}

type WordsMembers<Pattern extends string, Shapes> = Shapes extends unknown[]
  ? Pattern extends unknown
    ? IsStringLiteral<Pattern> extends true
      ? Pattern extends Overlong
        ? PatternTooLong<Pattern>
        : Contraction<ParseWords<Pattern>, Pattern, Shapes>
      : number[]
    : never
  : Shapes;

type ParseWords<Pattern extends string> = Pattern extends `${string}->${string}->${string}`
  ? PatternFault<Pattern, typeof ONE_ARROW>
  : Pattern extends `${infer Inputs}->${infer Output}`
    ? WithOutputWords<ReadWordLists<`${Inputs},`>, ReadWords<`${Output} `>>
    : PatternFault<Pattern, typeof ONE_ARROW>;

type ReadWordLists<Text, Done extends unknown[] = []> = Text extends `${infer Term},${infer Rest}`
  ? ReadWords<`${Term} `> extends infer Words extends string[]
    ? ReadWordLists<Rest, [...Done, Words]>
    : ReadWords<`${Term} `>
  : Done;

type ReadWords<Text, Done extends string[] = []> = Text extends `${infer Word} ${infer Rest}`
  ? Word extends ''
    ? ReadWords<Rest, Done>
    : Word extends Exclude<'...', Done[number]>
      ? ReadWords<Rest, [...Done, Word]>
      : Word extends NoName | `${string}${'(' | ')'}${string}`
        ? PatternFault<Word, typeof BAD_WORD>
        : ReadWords<Rest, [...Done, Word]>
  : Done;

type WithOutputWords<Inputs, Output> = Inputs extends string[][]
  ? Output extends string[]
    ? StrayWord<Output, Inputs[number][number] | '...'> extends infer Stray extends string
      ? PatternFault<Stray, typeof BAD_OUTPUT>
      : [Inputs, Output]
    : Output
  : Inputs;

type StrayWord<Output, Unused> = Output extends [infer Word, ...infer Rest]
  ? Word extends Unused
    ? StrayWord<Rest, Exclude<Unused, Word>>
    : Word
  : false;

/**
 * The shape of einops' `einsum`, whose labels are words with spaces between them. The pattern must have an output.
 *
 * @signature `einopsEinsumShape<Text, Shapes>(pattern: Text, shapes: Shapes): EinopsEinsumShape<Text, Shapes>`
 * @param pattern - Such as `'row in, in out -> row out'`.
 * @param shapes - The shape of each operand.
 * @returns The new shape.
 * @throws `SHAPE_MISMATCH` if a shape does not fit the pattern.
 * @throws `INVALID_PATTERN` for a malformed pattern.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * einopsEinsumShape('batch query d, batch key d -> batch query key', [[8, 2, 4], [8, 3, 4]]); // type: [8, 2, 3] => [8, 2, 3]
 * ```
 */
export function einopsEinsumShape<const Pattern extends string, const Shapes extends readonly Shape[]>(
  this: RequireShape<EinopsEinsumShape<Pattern, Shapes>>,
  pattern: Pattern,
  shapes: Shapes,
): ResolvedShape<EinopsEinsumShape<Pattern, Shapes>>;
export function einopsEinsumShape(pattern: string, shapes: readonly Shape[]): Shape {
  checkShapes(shapes);
  const reject = rejecter(pattern, shapes);
  return contract(parseWords(pattern), shapes, reject);
}

/** Twin of {@link ParseWords}. */
function parseWords(pattern: string): [inputs: string[][], output: string[]] {
  function readWords(text: string): string[] {
    const words = text.split(' ').filter((word) => word !== '');
    const bad = words.find((word, index) => (word === '...' ? words.indexOf(word) < index : !isName(word)));
    return bad === undefined ? words : invalidPattern(pattern, bad, BAD_WORD);
  }
  const sides = pattern.split('->');
  if (sides.length !== 2) invalidPattern(pattern, pattern, ONE_ARROW);
  const inputs = sides[0]!.split(',').map(readWords);
  const output = readWords(sides[1]!);
  const unused = new Set([...inputs.flat(), '...']);
  const stray = output.find((word) => !unused.delete(word));
  return stray === undefined ? [inputs, output] : invalidPattern(pattern, stray, BAD_OUTPUT);
}
