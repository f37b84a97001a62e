import type { IsAssignableNow, IsDeferredNow } from '../compiler/now.js';
import type { ShapeMismatch } from '../errors.js';
import type { RanksIn } from '../forms/ranks-in.js';
import type { PlainForRecords, WithEmptyRecords } from '../forms/written-records.js';
import type { CheckedUnder } from '../forms/wrong-items.js';
import type { GatedParameter, NoSurplus } from '../inference/call-parameters.js';
import type { AsList } from '../inference/restated.js';
import type { SpelledOutParameterCount } from '../limits.js';
import type { ElementOf } from '../shape/element-of.js';
import type { ItemOptions } from '../traits/item-options.js';
import type { Nesting, CommonForms } from './accepted.js';
import type { ArraysFault, ItemFault } from './argument-fault.js';
import type { KeptArguments } from './arity.js';
import type { BlamedOn, ForCaller } from './blame.js';
import type { RanksAt } from './rules/rule.js';
import type { Looped, LoopOptions, WholePositions } from './whole.js';

/** What the parameters of one call are worked out from. */
export interface CallFacts {
  /** What each parameter holds. */
  elements: unknown[];
  /** The inferred arguments. */
  args: unknown[];
  /** The arguments as the loop will see them. */
  read: unknown[];
  options: unknown;
  /** Which {@link Takes}. */
  kinds: unknown;
  /** The mismatch of the shapes, if there must be one; else `never`. */
  mismatch: unknown;
  /** Under a signature, the ranks to show for each parameter; else `number`. */
  shown: unknown;
}

/** The parameters of a lifted function, for one call. Each refuses its own argument, if that is at fault. */
export type LiftedParameters<Call extends CallFacts> = [
  ...AsList<
    EachParameter<Call['elements'], Call, CheckedUnder<LoopOptions<Call['options']>>, WholePositions<Call['options']>>
  >,
  ...NoSurplus<Call['elements'], number, Call['args'], 'write (x) => f(x), or give the function an arity'>,
];

/** The same, for a call that is known to be right, and whose parameters have these `Ranks` to show. */
export type ShownParameters<Elements, Args, Kinds, Ranks> = {
  [Index in keyof Elements]: Shown<
    Args,
    Args[Index & keyof Args],
    Elements[Index],
    Kinds,
    number,
    RanksIn<Ranks, Index>
  >;
};

/** The arguments of a call as its types take them: without those that `arity` drops, and with `{}` for a record. */
export type ArgumentsSeen<Elements extends unknown[], Args extends unknown[], Options> = AsList<
  WithEmptyRecords<Args, KeptArguments<Args, Options>, Elements>
>;

/** The outcome of a call if it is sure to be a mismatch. One that waits for a type parameter only may be. */
export type MismatchIn<Key, Outcome> = NeverIfDeferred<Key, [Outcome] extends [ShapeMismatch] ? Outcome : never>;

type NeverIfDeferred<Key, Type> = IsDeferredNow<Key, Type> extends true ? never : Type;

/** Whether every required argument is there. While one is not, the editor shows the forms. */
export type IsComplete<Elements extends unknown[], Args> = Args extends [
  ...{ [Index in keyof Elements]: unknown },
  ...unknown[],
]
  ? true
  : false;

// For a rest parameter the compiler rebinds `Elements` to that parameter alone, so the whole list is read from `Call`.
type EachParameter<Elements extends unknown[], Call extends CallFacts, Options, Whole> = {
  [Index in keyof Elements]: Index extends Whole
    ? Elements[Index]
    : Index extends `${number}`
      ? Index extends keyof Call['args']
        ? GivenParameter<
            Call,
            Index,
            Elements[Index],
            Call['args'][Index],
            Call['read'][Index & keyof Call['read']],
            Options
          >
        : NotYetGiven<Call, Index, Elements[Index]>
      : GivenParameter<
          Call,
          number,
          Elements[Index],
          RestArguments<Call['elements'], Call['args']>,
          RestArguments<Call['elements'], Call['read']>,
          Options
        >;
};

type NotYetGiven<Call extends CallFacts, Index, Element> = number extends Call['args']['length']
  ? Nesting<Element, Call['kinds'], RanksAt<Call['options'], Index>>
  : [Call['elements']['length']] extends [SpelledOutParameterCount]
    ? CommonForms<Element, RanksAt<Call['options'], Index> & RanksIn<Call['shown'], Index>>
    : Nesting<Element, Call['kinds'], RanksAt<Call['options'], Index>>;

type RestArguments<Elements, Args extends unknown[]> = '0' extends keyof Elements
  ? [Elements, Args] extends [[unknown?, ...infer OtherElements], [unknown?, ...infer OtherArgs]]
    ? RestArguments<OtherElements, OtherArgs>
    : never
  : Args[number];

type GivenParameter<
  Call extends CallFacts,
  Index,
  Element,
  Argument,
  Read,
  Options,
  Ranks extends number = RanksAt<Call['options'], Index>,
  Accepted = Shown<Call, Argument, Element, Call['kinds'], Ranks, RanksIn<Call['shown'], Index>>,
> = GatedParameter<
  Call['args'],
  Argument,
  Accepted,
  ItemFault<
    Element,
    Read,
    Accepted,
    Options,
    Call['kinds'] extends 'arrays'
      ? ArraysFault<Read, Ranks, Accepted, Options, ForCaller<MismatchAt<Call, Index, Read, Options>>>
      : MismatchAt<Call, Index, Read, Options>
  >
>;

/** What a parameter accepts, in the plainest words that admit its argument. */
type Shown<Key, Argument, Element, Kinds, Ranks extends number, CellRanks extends number> = number extends CellRanks
  ? PlainForRecords<Key, Argument, Element, Nesting<Element, 'arrays', Ranks>, Nesting<Element, Kinds, Ranks>>
  : IsAssignableNow<Key, Argument, CommonForms<Element, CellRanks>> extends true
    ? CommonForms<Element, CellRanks>
    : Shown<Key, Argument, Element, Kinds, Ranks, number>;

type MismatchAt<Call extends CallFacts, Index, Argument, Options> = [Call['mismatch']] extends [never]
  ? never
  : BlamedOn<
      Call['mismatch'],
      Argument,
      LoopedCount<Index, Call['options']>,
      Index extends number | LastIndex<Call['args'], WholePositions<Call['options']>> ? true : false,
      Options
    >;

/** How many of the arguments up to the one at `Index` are looped over. */
type LoopedCount<Index, Options, Before extends unknown[] = []> = Index extends number
  ? never
  : `${Before['length']}` extends Index
    ? Looped<[...Before, 0], Options>['length']
    : LoopedCount<Index, Options, [...Before, 0]>;

type LastIndex<Args, Whole> = Args extends [unknown, ...infer Rest]
  ? `${Rest['length']}` extends Whole
    ? LastIndex<Rest, Whole>
    : `${Rest['length']}`
  : never;

/** The arguments that the callback receives. */
export type ItemsOf<Args extends readonly unknown[], Options extends ItemOptions | undefined> = AsList<{
  -readonly [Index in keyof Args]: ElementOf<Args[Index], Options>;
}>;
