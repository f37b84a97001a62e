import type { ShapeMismatch } from '../errors.js';
import type { Nested } from '../forms/nested.js';
import type { CheckedUnder, WantedWhole, WrongItems } from '../forms/wrong-items.js';
import type { AsList } from '../inference/bound.js';
import type { CallParameters, GatedParameter, NoSurplus } from '../inference/call-parameters.js';
import type { After, InBox, IsDeferredNow } from '../inference/now.js';
import type { SpelledOutParameterCount } from '../limits.js';
import type { ElementOf, ItemsIn } from '../shape/element-of.js';
import type { IsPlainNow } from '../traits/generic/parameters.js';
import type { AsOptions, ItemOptions } from '../traits/item.js';

/**
 * The parameters of a lifted function, for one call whose inferred arguments are `Args` and whose shapes give `Outcome`.
 * A wrong element is blamed on its argument, and a mismatch on the last. `AsRead` is `Args` as the loop will see them.
 */
export type LiftedParameters<
  Elements extends unknown[],
  Args extends unknown[],
  Options,
  Outcome,
  AsRead extends unknown[] = Args,
> = CallParameters<
  AsList<EachParameter<Elements, Args, AsRead, CheckedUnder<Options>, Outcome>>,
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
  Outcome,
  All = Elements,
> = {
  [Index in keyof Elements]: Index extends `${number}`
    ? Index extends keyof Args
      ? Checked<
          Args,
          Elements[Index],
          Args[Index],
          AsRead[Index & keyof AsRead],
          Options,
          Index extends LastIndex<Args> ? Outcome : []
        >
      : NotYetGiven<Elements[Index], Args, Elements['length']>
    : Checked<Args, Elements[Index], RestArguments<All, Args>, RestArguments<All, AsRead>, Options, Outcome>;
};

type NotYetGiven<Element, Args extends unknown[], Count> = [number, Count] extends [Args['length'], unknown]
  ? Nested<Element>
  : [Count] extends [SpelledOutParameterCount]
    ? Element | Element[] | Element[][]
    : Nested<Element>;

type LastIndex<Args> = Args extends [unknown, ...infer Rest] ? `${Rest['length']}` : never;

type RestArguments<Elements, Args extends unknown[]> = '0' extends keyof Elements
  ? [Elements, Args] extends [[unknown?, ...infer OtherElements], [unknown?, ...infer OtherArgs]]
    ? RestArguments<OtherElements, OtherArgs>
    : never
  : Args[number];

type Checked<Call, Element, Argument, AsRead, Options, Outcome> = GatedParameter<
  Call,
  Argument,
  Nested<Element>,
  Fault<Element, AsRead, Options, Outcome>
>;

// The bound of the `infer` sees the constraint of a generic element.
type Fault<Element, Argument, Options, Outcome> =
  After<Options, InBox<ItemsOfArgument<Argument, Options>>> extends [infer _ extends Element]
    ? MismatchIn<Options, Outcome>
    : [Argument] extends [Nested<Element>]
      ? ShapeMismatch<WantedWhole>
      : WrongItems<Argument, ElementOf<Argument, AsOptions<Options>>, Element, Nested<Element>, Options>;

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
