import type { AsOptions, ItemOptions } from '../traits/item-options.js';
import type { AfterSettings, GuardPredicate, Narrowed, NarrowedMember, Narrowing } from '../traits/narrowing.js';
import type { HasRank } from './has-rank.js';
import type { Is1d } from './is-1d.js';
import type { RankVerdict } from './rank-verdict.js';
import type { MeasuredOrMismatch } from './shape-of.js';

/** A guard by its name, or `hasRank` by its rank. */
type RankGuard = 'isVector' | 'isMatrix' | 'is1d' | number;

/**
 * What is left of a `T` that has passed `isVector`, `isMatrix` or `is1d`; or, where `Guard` is a rank, `hasRank`. The
 * compiler shows it where `T` is generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Row = NarrowedByRank<number | number[], 'isVector'>; // type: number[]
 * ```
 */
export type NarrowedByRank<
  T,
  Guard extends RankGuard,
  Options extends ItemOptions | undefined = {},
> = T extends infer Member & AfterSettings<Options, Guard>
  ? NarrowedMember<PassRank, T, Member, Options, Guard>
  : never;

/** The {@link GuardPredicate} of one of those guards. */
export type RankPredicate<
  Now,
  T,
  Guard extends RankGuard,
  Options extends ItemOptions | undefined = {},
> = GuardPredicate<Now, PassRank, T, Options, Guard, NarrowedByRank<T, Guard, Options>>;

interface PassRank extends Narrowing {
  name: 'PassRank';
  member: Declaring<this['subject'], this['detail'], this['options']>;
  proof: Declaring<unknown, this['detail'], this['options']>;
  passesScalars: [this['detail']] extends ['is1d' | 0] ? true : false;
  // An empty array of a higher declared rank passes too. It is kept only if nothing else is, so that the branch is not `never`.
  exact: [this['member']] extends [never]
    ? Observing<this['subject'], this['detail'], this['options']>
    : this['member'];
}

type RankFor<Guard> = Guard extends number ? Guard : Guard extends 'isVector' ? 1 : 2;

type MarkFor<Guard> = Guard extends number ? `rank${Guard}` : Guard & string;

type Declaring<T, Guard, Options> = T extends unknown
  ? [Guard] extends ['is1d']
    ? Narrowed<T, Is1d<T, AsOptions<Options>>, 'is1d', unknown>
    : Narrowed<
        T,
        HasRank<T, RankFor<Guard>, AsOptions<Options>>,
        MarkFor<Guard>,
        0 extends RankFor<Guard> ? unknown : object
      >
  : never;

type Observing<T, Guard, Options> = [Guard] extends ['is1d']
  ? never
  : T extends unknown
    ? Narrowed<T, false | RankVerdict<MeasuredOrMismatch<T, Options>, RankFor<Guard>>, MarkFor<Guard>>
    : never;
