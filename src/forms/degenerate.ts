import type { IsUnion } from 'type-fest';
import type { After, InBox } from '../compiler/now.js';
import type { Veiled } from '../compiler/tuning/veiled.js';
import type { Unmatched } from '../compiler/unmatched.js';
import { checkRank } from '../core.js';
import { argumentName, checkFunction, fail, type ShapeMismatch } from '../errors.js';
import type { AnyValue } from '../inference/any-value.js';
import type { GatedParameter, NoSurplus } from '../inference/call-parameters.js';
import type { Context } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { AsList } from '../inference/restated.js';
import type { FollowedRank, MaxTypeDepth } from '../limits.js';
import type { ItemsIn } from '../shape/element-of.js';
import { createReader } from '../shape/read/reader.js';
import type { AsOptions } from '../traits/item-options.js';
import type { Open } from '../traits/open.js';
import type { Decrement, IsMappable, Rows } from '../traits/rows.js';
import type { AnyLengths, ReadonlyShaped } from '../traits/shaped.js';
import type { ArraysUpTo } from './arrays-up-to.js';
import { namedAfter } from './named-after.js';
import { raise } from './raise.js';
import { checkRankOptions, type RankOptions } from './rank-options.js';
import type { RanksIn } from './ranks-in.js';
import type { WithoutAxes } from './single-axis.js';
import type { ToRank } from './to-rank.js';
import type { UpToRank } from './up-to-rank.js';
import type { OrEmptyRecords, PlainForRecords } from './written-records.js';
import type { CheckedUnder, WrongItems } from './wrong-items.js';

// `any` is the only parameter type that every function accepts and that `Parameters` can read.
type FullRankFunction = (...args: any) => unknown;

type RankList = number | readonly number[];

/**
 * What {@link degenerate} makes of a function `F`: each parameter takes its rank in `Ranks`, or any lower one.
 *
 * @category Forms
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
  ...args: DegenerateArguments<F, Ranks, Given, Options>
) => ReturnType<F>;

/**
 * The parameters of a {@link Degenerate} function, for a call with the arguments `Given`. The compiler shows it where a
 * higher-order function has kept the signature generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Accepted = DegenerateArguments<(rows: number[][]) => 0, 2, [number]>; // type: [rows: UpToRank<number, 2>]
 * ```
 */
export type DegenerateArguments<
  F extends FullRankFunction,
  Ranks extends RankList,
  Given extends unknown[],
  Options extends RankOptions | undefined = {},
> = Unmatched<
  Veiled<ParametersToRaise<Parameters<F>, Ranks, Given, Options>> extends infer List extends Context<
    Forms<Parameters<F>, Ranks>
  >
    ? List
    : Given
>;

type ParametersToRaise<List extends unknown[], Ranks, Given, Options> = [Given] extends [unknown]
  ? [...GatedParameters<List, Ranks, CheckedUnder<Options>, Given>, ...NoSurplus<List, 0 | 1 | 2, Given>]
  : never;

type Forms<List extends unknown[], Ranks> = AsList<{
  [Index in keyof List]: Accepted<List[Index], RanksIn<Ranks, Index>>;
}>;

type GatedParameters<List extends unknown[], Ranks, Options, Given> = {
  [Index in keyof List]: RanksIn<Ranks, Index> extends 0
    ? List[Index]
    : Index extends keyof Given & string
      ? RaisedParameter<Given, Given[Index], List[Index], RanksIn<Ranks, Index>, Options>
      : Accepted<List[Index], RanksIn<Ranks, Index>>;
};

type RaisedParameter<
  Call,
  Written,
  Parameter,
  Rank extends number,
  Options,
  Argument = OrEmptyRecords<Call, Written, ElementAt<Parameter, Rank>>,
  Shown = PlainForRecords<
    Call,
    Argument,
    ElementAt<Parameter, Rank>,
    PlainForms<Parameter, Rank>,
    Accepted<Parameter, Rank>
  >,
> = GatedParameter<Call, Argument, Shown, ArgumentFault<Argument, Parameter, Rank, Shown, Options>>;

type PlainForms<Parameter, Rank extends number> = [Accepted<Parameter, Rank>] extends [Lenient<Parameter, Rank>]
  ? Accepted<Parameter, Rank>
  : ArraysUpTo<ElementAt<Parameter, Rank>, Rank> | Extract<Parameter, undefined>;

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
] extends [Lenient<Parameter, Rank>]
  ? IsAlwaysThere<Element> extends true
    ? UpToRank<Element, Rank> | Extract<Parameter, undefined>
    : Lenient<Parameter, Rank>
  : Lenient<Parameter, Rank>;

// The bound of the `infer` sees the constraint of a generic element.
type IsAlwaysThere<Element> = [[Element]] extends [[infer _ extends {} | null]]
  ? true
  : AnyValue extends Element
    ? true
    : [Extract<Element, undefined>] extends [never]
      ? true
      : false;

/** What is wrong with an argument, judged by what `fn` would receive. The bound of the `infer` sees its constraint. */
type ArgumentFault<Given, Parameter, Rank extends number, Shown, Options> =
  After<Options, InBox<Received<Given, Rank, Options>>> extends [infer _ extends Lenient<Parameter, Rank>]
    ? never
    : [Received<Given, Rank, Options>] extends [ShapeMismatch | (Parameter & undefined)]
      ? Received<Given, Rank, Options>
      : IsUnwelcomeUndefined<Given, Parameter> extends true
        ? ShapeMismatch<'undefined would be passed on as it is; wrap it in an array, or let the parameter take it'>
        : WrongItems<Given, ItemsIn<Given, Options>, ElementAt<Parameter, Rank>, Shown, Options>;

type IsUnwelcomeUndefined<Given, Parameter> = [Extract<Given, undefined>] extends [Parameter] ? false : true;

/** What `fn` receives for an argument. `undefined` is passed on as it is. */
type Received<Given, Rank extends number, Options> =
  | ([Given] extends [undefined] ? never : ToRank<Exclude<Given, undefined>, Rank, AsOptions<Options>>)
  | Extract<Given, undefined>;

/** What is wrong with `Ranks` for these parameters; `never` if nothing is. */
type RanksFault<List extends unknown[], Ranks extends RankList, Options> =
  IsOneForEach<List, Ranks> extends true
    ? { [Index in keyof List]-?: RankFault<List[Index], RanksIn<Ranks, Index>, Place<Index>, Options> }[number]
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
  : [Rank, IsUnion<Rank>] extends [FollowedRank, false]
    ? [ElementAt<Parameter, Rank>] extends [never]
      ? ShapeMismatch<`${Name} does not take plain arrays of rank ${Rank}`>
      : [WithoutAxes<Open<ElementAt<Parameter, Rank>, Options>>] extends [never]
        ? ShapeMismatch<`${Name} is deeper than rank ${Rank}: raise it, or use isItem (asScalar is not enough)`>
        : never
    : ShapeMismatch<`the rank of ${Name} must be one literal from 0 to ${MaxTypeDepth}`>;

/**
 * Lets each argument of `fn`, which is written once for full-rank arrays, come in any lower rank: it goes through
 * {@link toRank}. `ranks` is one number, or one for each parameter; 0 passes an argument untouched, as `undefined` is.
 * The result is `fn`'s. To be left out, a parameter with a rank needs a default value: a `?` is gone at run time.
 *
 * @signature `degenerate<F, Ranks>(fn: F, ranks: Ranks, options?: RankOptions): Degenerate<F, Ranks>`
 * @param fn - A function of plain arrays.
 * @param ranks - The rank of every parameter, or a list with that of each.
 * @param options - `vector`, `ragged`, `isItem`, `empty` and `limit`.
 * @returns A function that also takes arguments of lower rank, and gives what `fn` does.
 * @throws `INVALID_ARGUMENT` for a malformed rank or option.
 * @throws The new function throws as {@link toRank} does.
 * @category Forms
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
export function degenerate(fn: FullRankFunction, ranks: RankList, given?: RankOptions): FullRankFunction {
  checkFunction('fn', fn);
  const options = checkRankOptions(given);
  const list = [ranks].flat();
  for (const rank of list) checkRank(rank);
  const rankAt = (index: number): number => list[index] ?? list.at(-1) ?? 0;

  // `fn.length` counts neither a parameter with a default nor a rest parameter; a longer list may end in one.
  const most = Array.isArray(ranks) && list.length <= fn.length ? list.length : Infinity;
  // Last parameters of rank 0 are `fn`'s own business, so they may be left out.
  let least = fn.length;
  while (least > 0 && rankAt(least - 1) === 0) least--;

  return namedAfter(fn, function (this: unknown, ...args: unknown[]) {
    checkArgumentCount(args.length, least, most);
    const read = createReader(options);
    const raised = args.map((value, index) => {
      const rank = rankAt(index);
      if (rank === 0 || value === undefined) return value;
      const name = argumentName(index);
      return raise(read(value, name), name, rank, options);
    });
    return fn.apply(this, raised);
  });
}

function checkArgumentCount(count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  const fix = count < least ? `${least}, or give an optional parameter a default` : `at most ${most}`;
  fail('INVALID_ARGUMENT', `got ${count} arguments; pass ${fix}`);
}
