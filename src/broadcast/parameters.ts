import type { After, InBox, IsDeferredNow } from '../compiler/now.js';
import type { ShapeMismatch } from '../errors.js';
import type { Nested } from '../forms/nested.js';
import type { CheckedUnder, WantedWhole, WrongItems } from '../forms/wrong-items.js';
import type { AnyValue } from '../inference/any-value.js';
import type { CallParameters, GatedParameter, NoSurplus } from '../inference/call-parameters.js';
import type { AsList } from '../inference/restated.js';
import type { SpelledOutParameterCount } from '../limits.js';
import type { ElementOf, ItemsIn } from '../shape/element-of.js';
import type { BelowArrays } from '../shape/generic/stand-in.js';
import type { IsPlainNow } from '../traits/generic/type-parameters.js';
import type { AsOptions, ItemOptions } from '../traits/item-options.js';
import type { Leaf, Open } from '../traits/open.js';
import type { ReadonlyNestedArray } from '../traits/shaped.js';
import type { Wrapper } from '../traits/wrappers.js';
import type { LoopOptions, WholePositions } from './whole.js';

/** What a function loops over: any `'containers'`, or only plain `'arrays'`. */
export type Takes = 'containers' | 'arrays';

/**
 * The parameters of a lifted function, for one call whose inferred arguments are `Args` and whose shapes give `Outcome`.
 * A wrong element is blamed on its argument, and a mismatch on the last that is looped over. `AsRead` is `Args` as the
 * loop will see them.
 */
export type LiftedParameters<
  Elements extends unknown[],
  Args extends unknown[],
  Options,
  Kinds,
  Outcome,
  AsRead extends unknown[] = Args,
> = CallParameters<
  AsList<
    EachParameter<Elements, Args, AsRead, CheckedUnder<LoopOptions<Options>>, WholePositions<Options>, Kinds, Outcome>
  >,
  NoSurplus<Elements, number, Args>
>;

/** Whether every required argument is there. While one is not, the editor shows the forms. */
export type IsComplete<Elements extends unknown[], Args> = Args extends [
  ...{ [Index in keyof Elements]: unknown },
  ...unknown[],
]
  ? true
  : false;

// For a rest parameter the compiler rebinds `Elements` to that parameter alone, so `All` keeps the whole list.
type EachParameter<
  Elements extends unknown[],
  Args extends unknown[],
  AsRead extends unknown[],
  Options,
  Whole,
  Kinds,
  Outcome,
  All = Elements,
> = {
  [Index in keyof Elements]: Index extends Whole
    ? Elements[Index]
    : Index extends `${number}`
      ? Index extends keyof Args
        ? Checked<
            Args,
            Elements[Index],
            Args[Index],
            AsRead[Index & keyof AsRead],
            Options,
            Kinds,
            Index extends LastIndex<Args, Whole> ? Outcome : []
          >
        : NotYetGiven<Elements[Index], Args, Elements['length'], Kinds>
      : Checked<Args, Elements[Index], RestArguments<All, Args>, RestArguments<All, AsRead>, Options, Kinds, Outcome>;
};

type Nesting<Element, Kinds> = Kinds extends 'arrays' ? ReadonlyNestedArray<Element> : Nested<Element>;

type NotYetGiven<Element, Args extends unknown[], Count, Kinds> = [number, Count] extends [Args['length'], unknown]
  ? Nesting<Element, Kinds>
  : [Count] extends [SpelledOutParameterCount]
    ? Element | Element[] | Element[][]
    : Nesting<Element, Kinds>;

type LastIndex<Args, Whole> = Args extends [unknown, ...infer Rest]
  ? `${Rest['length']}` extends Whole
    ? LastIndex<Rest, Whole>
    : `${Rest['length']}`
  : never;

type RestArguments<Elements, Args extends unknown[]> = '0' extends keyof Elements
  ? [Elements, Args] extends [[unknown?, ...infer OtherElements], [unknown?, ...infer OtherArgs]]
    ? RestArguments<OtherElements, OtherArgs>
    : never
  : Args[number];

type Checked<Call, Element, Argument, AsRead, Options, Kinds, Outcome> = GatedParameter<
  Call,
  Argument,
  Nesting<Element, Kinds>,
  Fault<Element, AsRead, Options, Kinds, Outcome>
>;

// The bound of the `infer` sees the constraint of a generic element.
type Fault<Element, Argument, Options, Kinds, Outcome> =
  After<Options, InBox<ItemsOfArgument<Argument, Options>>> extends [infer _ extends Element]
    ? Kinds extends 'arrays'
      ? UnlessOtherContainer<Argument, Options, MismatchIn<Options, Outcome>>
      : MismatchIn<Options, Outcome>
    : [Argument] extends [Nested<Element>]
      ? ShapeMismatch<WantedWhole>
      : WrongItems<Argument, ElementOf<Argument, AsOptions<Options>>, Element, Nesting<Element, Kinds>, Options>;

type UnlessOtherContainer<Argument, Options, Otherwise> =
  true extends IsLoopedOver<BelowArrays<Argument>, Options>
    ? ShapeMismatch<'this function takes plain arrays only; convert the argument with Array.from'>
    : Otherwise;

type IsLoopedOver<T, Options> = AnyValue extends T
  ? false
  : T extends Wrapper
    ? true
    : T extends unknown
      ? [Extract<Open<T, Options>, Leaf>] extends [never]
        ? true
        : false
      : never;

// Most arguments are plain, and need no stage.
type ItemsOfArgument<Argument, Options> =
  IsPlainNow<Options, Argument> extends true ? ItemsIn<Argument, Options> : ElementOf<Argument, AsOptions<Options>>;

/** The arguments that the callback receives. */
export type ItemsOf<Args extends readonly unknown[], Options extends ItemOptions | undefined> = AsList<{
  -readonly [Index in keyof Args]: ElementOf<Args[Index], Options>;
}>;

/** The outcome if it is sure to be a mismatch. One that waits for a type parameter only may be. */
type MismatchIn<Key, Outcome> = NeverIfDeferred<Key, [Outcome] extends [ShapeMismatch] ? Outcome : never>;

type NeverIfDeferred<Key, Type> = IsDeferredNow<Key, Type> extends true ? never : Type;
