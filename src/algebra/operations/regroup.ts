// Whether two lists of lengths hold the same number of elements, and what a -1 among the second must stand for.
import type { LengthDivision, LengthQuotient } from '../../arithmetic/known-lengths.js';
import type { DivMod, Multiply } from '../../arithmetic/operations.js';
import type { Sym } from '../../arithmetic/sym.js';
import type { Dim, Shape } from '../../core.js';
import type { Agreed, IsUnknownNumber } from '../common/length-agreement.js';
import { type Product, product } from './shape-size.js';

/**
 * `true` if `To` may hold the elements of `From`, or the length of its one -1 if it has one; `false` if it cannot. Both
 * are {@link Factors}.
 *
 * 1. Lengths on both sides cancel. That spares most of the arithmetic, and is all that can be done with a `Dim`.
 * 2. What is left of each side is a known size times some unknown lengths.
 * 3. The known sizes must be equal, or, where one side has unknown lengths, its size must divide the other's.
 *    Where all the unknown lengths are `Sym`s, the two polynomials are compared instead.
 */
export type Regroup<From, To> = From extends unknown ? CancelAll<From, To> : never;

type CancelAll<From, To, Left extends unknown[] = [], Infers = false> = To extends [infer Length, ...infer Rest]
  ? Length extends -1
    ? CancelAll<From, Rest, Left, true>
    : Cancel<From, Length> extends infer Others extends unknown[]
      ? CancelAll<Others, Rest, Left, Infers>
      : CancelAll<From, Rest, [...Left, Length], Infers>
  : SizeParts<Left> extends [infer ToSize extends number, infer ToUnknown]
    ? CancelLeading<From, ToSize> extends infer Rest extends unknown[]
      ? Compare<SizeParts<Rest>, 1, ToUnknown, Infers>
      : Compare<SizeParts<From>, ToSize, ToUnknown, Infers>
    : never;

/** `Lengths` less the leading ones that multiply to `Size`, or `false`. Where axes merge, this spares a long division. */
type CancelLeading<Lengths, Size, SoFar = 1> =
  SoFar extends Exclude<Size, 0>
    ? Lengths
    : Lengths extends [infer First extends number, ...infer Rest]
      ? CancelLeading<Rest, Size, Multiply<SoFar & number, First>>
      : false;

type Compare<From, ToSize extends number, ToUnknown, Infers> = From extends [
  infer FromSize extends number,
  infer FromUnknown,
]
  ? AreSymbolic<FromUnknown, ToUnknown> extends true
    ? CompareSymbols<Product<FromUnknown, FromSize>, Product<ToUnknown, ToSize>, Infers>
    : Infers extends true
      ? InferredLength<FromSize, FromUnknown, ToSize, ToUnknown>
      : MayBeEqual<FromSize, FromUnknown, ToSize, ToUnknown>
  : never;

type AreSymbolic<A, B> = [A, B] extends [[], []] ? false : [A, B] extends [Sym<string>[], Sym<string>[]] ? true : false;

type CompareSymbols<From, To, Infers> = Infers extends true
  ? To extends 0
    ? false
    : [Extract<From | To, Sym<`${string}/${string}`>>] extends [never]
      ? LengthQuotient<From, To>
      : Extract<LengthDivision<From, To>, number> extends infer Inferred
        ? [Inferred] extends [never]
          ? false
          : Inferred
        : never
  : [Agreed<From, To>] extends [never]
    ? false
    : true;

/** The lengths of a shape, as one tuple for each choice among its unions. Unknown axes count as one `number`. */
export type Factors<S, Done extends unknown[] = []> = S extends [infer First, ...infer Rest]
  ? First extends unknown
    ? Factors<Rest, [...Done, unknown extends First ? number : First]>
    : never
  : S extends []
    ? Done
    : S extends [...infer Initial, infer Last]
      ? Factors<[Last, ...Initial], Done>
      : [...Done, number];

/** Whether a literal is negative or fractional. */
export type IsNoLength<N extends number> = `${N}` extends `${string}${'-' | '.'}${string}` ? true : false;

/** `Lengths` less one that is sure to equal `Length`, or `false`. */
type Cancel<Lengths, Length, Passed extends unknown[] = []> = Lengths extends [infer First, ...infer Rest]
  ? [First, Length, Cancels<Length>] extends [Length, First, true]
    ? [...Passed, ...Rest]
    : Cancel<Rest, Length, [...Passed, First]>
  : false;

// Two `number`s need not be the same number, and 0 × 2 is 0 × 3.
type Cancels<Length> = Length extends 0 ? false : IsUnknownNumber<Length> extends true ? IsNamed<Length> : true;

type IsNamed<Length> = Length extends Dim<infer Name> ? (string extends Name ? false : IsOnlyName<Name, Name>) : false;

type IsOnlyName<Name, All> = Name extends unknown ? ([All] extends [Name] ? true : false) : never;

/** `[the product of the literal lengths, the other lengths]`. A product past the limit is one more unknown length. */
type SizeParts<Lengths, Known extends number[] = [], Unknown extends unknown[] = []> = Lengths extends [
  infer First extends number,
  ...infer Rest,
]
  ? IsUnknownNumber<First> extends true
    ? SizeParts<Rest, Known, [...Unknown, First]>
    : SizeParts<Rest, [...Known, First], Unknown>
  : Product<Known> extends infer Size
    ? Size extends 0
      ? [0, []]
      : number extends Size
        ? [1, [number]]
        : [Size, Unknown]
    : never;

type InferredLength<FromSize extends number, FromUnknown, ToSize extends number, ToUnknown> = ToSize extends 0
  ? false
  : FromUnknown extends []
    ? DivMod<FromSize, ToSize> extends [infer Quotient, 0]
      ? ToUnknown extends []
        ? Quotient
        : number
      : false
    : [FromSize, FromUnknown, ToUnknown] extends [ToSize, [infer Kept], []]
      ? Kept
      : number;

type MayBeEqual<FromSize extends number, FromUnknown, ToSize extends number, ToUnknown> = FromUnknown extends []
  ? ToUnknown extends []
    ? FromSize extends ToSize
      ? true
      : false
    : Divides<ToSize, FromSize>
  : ToUnknown extends []
    ? Divides<FromSize, ToSize>
    : [FromSize, FromUnknown, ToUnknown] extends [ToSize, [infer A], [infer B]]
      ? // Only the name would change, and two names never fit each other.
        [A & B] extends [never]
        ? false
        : true
      : true;

type Divides<Divisor extends number, Size extends number> = DivMod<Size, Divisor> extends [number, 0] ? true : false;

/** Twin of {@link Regroup}: `to` with its -1 worked out, or `undefined` if it cannot hold the elements of `from`. */
export function regroup(from: Shape, to: Shape): number[] | undefined {
  const size = product(from);
  const known = product(to.filter((length) => length !== -1));
  if (!to.includes(-1)) return size === known ? [...to] : undefined;
  if (known === 0n || size % known !== 0n) return undefined;
  return to.map((length) => (length === -1 ? Number(size / known) : length));
}
