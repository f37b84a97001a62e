import type { TypedArray } from 'type-fest';
import type { IsAssignableNow, IsDeferredNow } from '../compiler/now.js';
import type { AnyValue } from '../inference/any-value.js';
import type { MayBeTypedArray } from '../traits/protocols.js';
import type { ReadonlyShaped, VectorOf } from '../traits/shaped.js';

/** What is known of a `T` once it has been found to fit `Pattern`, with `Element`s in plain arrays or `Typed` ones. */
export type Proven<T, Pattern, Element, Typed> = Pattern extends readonly [infer Axis, ...infer Inner]
  ? ProvenRows<AnyValue extends T ? unknown : T, Axis extends number ? Axis : number, Inner, Element, Typed>
  : Pattern extends readonly []
    ? (AnyValue extends T ? unknown : T) & Element
    : T;

type ProvenRows<T, Length extends number, Inner, Element, Typed> = T extends unknown[]
  ? VectorOf<Proven<T[number], Inner, Element, Typed>, Length>
  : T extends readonly unknown[]
    ? ReadonlyShaped<Proven<T[number], Inner, Element, Typed>, [Length]>
    : T extends TypedArray
      ? T extends Typed
        ? OfLength<T, Length>
        : never
      : never[] extends T
        ? VectorOf<Proven<unknown, Inner, Element, Typed>, Length> | TypedLine<Length, Inner, Element, Typed>
        : MayBeTypedArray<T> extends true
          ? T & TypedLine<Length, Inner, Element, Typed>
          : never;

type TypedLine<Length, Inner, Element, Typed> = Inner extends readonly []
  ? OfLength<TypedArrayOf<Element, Typed>, Length>
  : never;

type OfLength<Typed, Length> = number extends Length ? Typed : Typed & { length: Length };

type TypedArrayOf<Element, Typed> = Typed extends TypedArray
  ? IsDeferredNow<Typed, Element> extends true
    ? MayHoldGeneric<Typed, Element>
    : Typed[number] extends Element
      ? Typed
      : [Extract<Element, Typed[number]>] extends [never]
        ? never
        : Typed & { [index: number]: Element }
  : never;

// A generic element is decided by its constraint, at once.
type MayHoldGeneric<Typed, Element> =
  IsAssignableNow<Typed, Element, object | string | boolean> extends true
    ? never
    : Typed & { [index: number]: Element };
