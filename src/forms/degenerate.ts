import type { IsUnion } from 'type-fest';
import type { RequireShape } from '../algebra/index.js';
import { argumentName, checkFunction, fail, type ShapeMismatch } from '../errors.js';
import { checkItemOptions, createReader } from '../shape/read.js';
import type { Open } from '../traits/open.js';
import type { AsList } from '../traits/list.js';
import type { Decrement, IsMappable, Rows } from '../traits/rows.js';
import type { AnyLengths, ReadonlyShaped } from '../traits/shaped.js';
import type { CallParameters, Context, Judge, NoSurplus, WrongItems } from './argument.js';
import type { WithoutAxes } from './axes.js';
import { checkRanks, raise, type RankOptions, type ToRank } from './to-rank.js';
import type { UpToRank } from './up-to-rank.js';

// `any` is the only parameter type that every function accepts and that `Parameters` can read.
type FullRankFunction = (...args: any) => unknown;

type RankList = number | readonly number[];

/**
 * What {@link degenerate} makes of a function `F`: each parameter takes its rank in `Ranks`, or any lower one.
 *
 * @example
 * ```ts
 * type Trace = Degenerate<(matrix: number[][]) => number, 2>;
 * const trace: Trace = degenerate((matrix: number[][]) => matrix.reduce((sum, row, i) => sum + row[i]!, 0), 2);
 * trace(7); // type: number => 7
 * ```
 */
export type Degenerate<
  F extends FullRankFunction,
  Ranks extends RankList,
  Options extends RankOptions | undefined = {},
> = <Given extends Context<Forms<Parameters<F>, Ranks>>>(
  this: ThisParameterType<F>,
  ...args: CallParameters<
    JudgedParameters<Parameters<F>, Ranks, Options, Given>,
    NoSurplus<Parameters<F>, 0 | 1 | 2, Given>,
    Given,
    Forms<Parameters<F>, Ranks>
  >
) => ReturnType<F>;

type Forms<List extends unknown[], Ranks> = AsList<{
  [Index in keyof List]: Accepted<List[Index], RankAt<Ranks, Index>>;
}>;

type JudgedParameters<List extends unknown[], Ranks, Options extends RankOptions | undefined, Given> = {
  [Index in keyof List]: RankAt<Ranks, Index> extends 0
    ? List[Index]
    : Index extends keyof Given & string
      ? Judge<
          Given[Index],
          Accepted<List[Index], RankAt<Ranks, Index>>,
          ArgumentFault<Given[Index], List[Index], RankAt<Ranks, Index>, Options>
        >
      : Accepted<List[Index], RankAt<Ranks, Index>>;
};

/** The rank of the parameter at `Index`. A rest parameter has the last. */
type RankAt<Ranks, Index> = Ranks extends number
  ? Ranks
  : Index extends keyof Ranks & string
    ? Ranks[Index] & number
    : Ranks extends readonly [...unknown[], infer Last extends number]
      ? Last
      : number;

/** What lies below `Rank` axes of a parameter; `never` unless each of those axes may be a plain array. */
type ElementAt<Parameter, Rank extends number> = Rank extends 0
  ? Parameter
  : number extends Rank
    ? never
    : Parameter extends unknown
      ? Rows<Parameter> extends infer Row extends Parameter & unknown[]
        ? ElementAt<Row[number], Decrement<Rank>>
        : never
      : never;

/** A parameter that is read-only along `Rank` axes: an argument is not refused for being so. */
type Lenient<Parameter, Rank extends number> = Rank extends 0
  ? Parameter
  : Parameter extends readonly unknown[]
    ? IsMappable<Parameter> extends true
      ? { readonly [Index in keyof Parameter]: Lenient<Parameter[Index], Decrement<Rank>> }
      : readonly Lenient<Parameter[number], Decrement<Rank>>[] & Pick<Parameter, 'length'>
    : Parameter;

/** Every lower rank; but only the full one if the parameter fixes lengths, or its elements may be `undefined`. */
type Accepted<Parameter, Rank extends number, Element = ElementAt<Parameter, Rank>> = [
  ReadonlyShaped<Element, AnyLengths<Rank>>,
  unknown extends Element ? never : Extract<Element, undefined>,
] extends [Lenient<Parameter, Rank>, never]
  ? UpToRank<Element, Rank> | Extract<Parameter, undefined>
  : Lenient<Parameter, Rank>;

/** What is wrong with an argument, judged by what `fn` would receive. `undefined` is passed on as it is. */
type ArgumentFault<Given, Parameter, Rank extends number, Options extends RankOptions | undefined> =
  | ([Given] extends [undefined] ? never : ToRank<Exclude<Given, undefined>, Rank, Options>)
  | Extract<Given, undefined> extends infer Received
  ? [Received] extends [Lenient<Parameter, Rank>]
    ? never
    : [Received] extends [ShapeMismatch | (Parameter & undefined)]
      ? Received
      : WrongItems<Given, ElementAt<Parameter, Rank>, Accepted<Parameter, Rank>, Options>
  : never;

/** What is wrong with `Ranks` for these parameters; `never` if nothing is. */
type RanksFault<List extends unknown[], Ranks extends RankList, Options> =
  IsOneForEach<List, Ranks> extends true
    ? { [Index in keyof List]-?: RankFault<List[Index], RankAt<Ranks, Index>, Place<Index>, Options> }[number]
    : ShapeMismatch<'ranks must be one number, or one for each parameter'>;

type IsOneForEach<List extends unknown[], Ranks> = Ranks extends readonly unknown[]
  ? number extends List['length']
    ? Ranks extends readonly [...infer Fixed, unknown]
      ? IsSame<Positions<Fixed>, Positions<List>>
      : false
    : IsSame<Ranks['length'], Required<List>['length']>
  : true;

type Positions<List> = keyof List & `${number}`;

type IsSame<A, B> = [A, B] extends [B, A] ? true : false;

type Place<Index> = Index extends string ? `the parameter at index ${Index}` : 'the rest parameter';

type RankFault<Parameter, Rank extends number, Name extends string, Options> = [Rank] extends [0]
  ? never
  : [Rank, IsUnion<Rank>] extends [1 | 2 | 3 | 4 | 5 | 6 | 7 | 8, false]
    ? [ElementAt<Parameter, Rank>] extends [never]
      ? ShapeMismatch<`${Name} does not take plain arrays of rank ${Rank}`>
      : [WithoutAxes<Open<ElementAt<Parameter, Rank>, Options>>] extends [never]
        ? ShapeMismatch<`${Name} is deeper than rank ${Rank}: raise it, or use isItem (asScalar is not enough)`>
        : never
    : ShapeMismatch<`the rank of ${Name} must be one literal from 0 to 8`>;

/**
 * Lets each argument of `fn`, which is written once for full-rank arrays, come in any lower rank: it goes through
 * {@link toRank}. `ranks` is one number, or one for each parameter; 0 passes an argument untouched, as `undefined` is.
 * The result is `fn`'s. To be left out, a parameter with a rank needs a default value: a `?` is gone at run time.
 *
 * @example
 * ```ts
 * const rows = degenerate((matrix: number[][], separator: string) => matrix.map((row) => row.join(separator)), [2, 0]);
 * rows(7, ' '); // type: string[] => ['7']
 * rows([1, 2], ' '); // => ['1', '2']
 * rows([[1, 2], [3, 4]], ' '); // => ['1 2', '3 4']
 * ```
 */
export function degenerate<
  F extends FullRankFunction,
  const Ranks extends RankList,
  Options extends RankOptions | undefined = {},
>(
  this: RequireShape<RanksFault<Parameters<F>, Ranks, Options>>,
  fn: F,
  ranks: Ranks,
  ...options: [] | [options: Options]
): Degenerate<F, Ranks, Options>;
export function degenerate(fn: FullRankFunction, ranks: RankList, options?: RankOptions): FullRankFunction {
  const list = [ranks].flat();
  checkFunction('fn', fn);
  checkRanks(list, checkItemOptions(options));
  const rankAt = (index: number): number | undefined => list[index] ?? list.at(-1);
  // `fn.length` counts neither a parameter with a default nor a rest parameter; a longer list may end in one.
  const most = Array.isArray(ranks) && list.length <= fn.length ? list.length : Infinity;
  let least = fn.length;
  while (least > 0 && !rankAt(least - 1)) least--;

  return function (this: unknown, ...args: unknown[]) {
    if (args.length < least || args.length > most) {
      const fix = args.length < least ? `${least}, or give an optional parameter a default` : `at most ${most}`;
      fail('INVALID_ARGUMENT', `got ${args.length} arguments; pass ${fix}`);
    }
    const read = createReader(options);
    const raised = args.map((value, index) => {
      const name = argumentName(index);
      const rank = rankAt(index);
      return rank && value !== undefined ? raise(read(value, name), name, rank, options) : value;
    });
    return fn.apply(this, raised);
  };
}
