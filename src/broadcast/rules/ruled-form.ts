// The form of a call's result under the rules `ranks` and `stretch`.
import type { IsNever } from 'type-fest';
import type { ShapeMismatch } from '../../errors.js';
import type { RanksIn } from '../../forms/ranks-in.js';
import type { OfRanks } from '../../shape/may-have-rank.js';
import type { Measure } from '../../shape/measure.js';
import type { AlignOf } from '../options.js';
import type { FormOf } from '../result/form.js';
import type { Looped } from '../whole.js';
import type { OneShape } from './one-shape.js';

/** As {@link FormOf}, for a function with these `Rules`. `Args` are the arguments that it loops over. */
export type RuledForm<Args, Options, Rules> =
  true extends LosesAnArgument<Args, WithinRanks<Args, Options, Rules>>
    ? ShapeMismatch<'an argument is nested to another depth than this function takes'>
    : StretchedBy<WithinRanks<Args, Options, Rules>, Options, Rules>;

// A named parameter refuses its own argument, but a rest parameter sees only the union of them all.
type LosesAnArgument<Args, Kept> = Args extends readonly unknown[]
  ? { [Index in keyof Args]: [Args[Index]] extends [never] ? false : IsNever<Kept[Index & keyof Kept]> }[number]
  : false;

// The members of a union that have another rank drop out.
type WithinRanks<Args, Options, Rules> = Rules extends { ranks: infer Ranks }
  ? { [Index in keyof Args]: OfRanks<Args[Index], RanksIn<LoopedRanks<Ranks, Rules>, Index>, Options> }
  : Args;

type LoopedRanks<Ranks, Rules> = Ranks extends readonly unknown[] ? Looped<[...Ranks], Rules> : Ranks;

type StretchedBy<Args, Options, Rules> = Rules extends { stretch: 'scalars' | 'none' }
  ? [Rules['stretch'], Args] extends ['none', readonly [infer First, infer Second, ...infer Rest]]
    ? AllOfOneShape<[Second, ...Rest], Measure<First, Options, 'declared'>, Options>
    : FormOf<Args, Options, 'equal'>
  : Rules extends { stretch: 'unknown' }
    ? [FormOf<Args, Options, 'outer'>] extends [[]]
      ? []
      : number[]
    : FormOf<Args, Options, AlignOf<Options>>;

type AllOfOneShape<Args extends unknown[], SoFar, Options> = Args extends [infer Next, ...infer Rest]
  ? AllOfOneShape<Rest, OneShape<SoFar, Measure<Next, Options, 'declared'>>, Options>
  : SoFar;
