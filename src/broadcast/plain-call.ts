// Short ways for the commonest calls: those of a function of primitives that has no options, on plain arrays. They give
// what the long way does, for far less work on each keystroke.
import type { Primitive } from 'type-fest';
import type { IsAssignableNow } from '../compiler/now.js';
import type { ShapeMismatch } from '../errors.js';
import type { IsPlainNow } from '../traits/generic/type-parameters.js';
import type { LongTuple } from '../traits/rows.js';
import type { containerTrait, scalarTrait } from '../traits/symbols.js';
import type { Filled } from './result/filled.js';
import type { FormOf } from './result/form.js';
import type { UntypedOption } from './typed-options.js';

/**
 * What is known of a call at a glance. It is `'ranks'` if each argument is typed as a primitive, an array of them or an
 * array of such arrays, so that no length can be wrong; and `'items'` if only the lengths are left to check.
 */
export type Plainness<Elements extends unknown[], Args extends unknown[], Options> =
  IsPlainFunction<Elements, Options> extends true
    ? IsPlainNow<Options, Args> extends true
      ? [ShortArguments<Args>] extends [EachInPlainArrays<Elements>]
        ? [PlainRanks<Args>] extends [0 | 1 | 2]
          ? 'ranks'
          : 'items'
        : 'nothing'
      : 'nothing'
    : 'nothing';

/** Whether a call of that {@link Plainness} is sure to compile. */
export type IsPlainlyRight<Known, Args> = Known extends 'ranks'
  ? true
  : Known extends 'items'
    ? [PlainForm<Args>] extends [ShapeMismatch]
      ? false
      : true
    : false;

/** What a call of that {@link Plainness} returns. */
export type PlainCallResult<Known, Args extends unknown[], Result> = Known extends 'items'
  ? Filled<PlainForm<Args>, Result, {}>
  : 2 extends PlainRanks<Args>
    ? Result[][]
    : 1 extends PlainRanks<Args>
      ? Result[]
      : Result;

// No type parameter is in the way, so there is no stage to find.
type PlainForm<Args> = FormOf<Args, {}, 'trailing'>;

type IsPlainFunction<Elements extends unknown[], Options> = IsAssignableNow<
  Elements,
  Exclude<keyof Options, UntypedOption> | NoPrimitive<Elements[number]>,
  never
>;

type NoPrimitive<Element> = [Element] extends [Primitive] ? never : 'other';

// A table of data takes the long way, which does not look at each of its rows.
type ShortArguments<Args extends unknown[]> = [Extract<Args[number], LongTuple>] extends [never] ? Args : 'long';

type EachInPlainArrays<Elements> = { [Index in keyof Elements]: InPlainArrays<Elements[Index]> };

type InPlainArrays<Element> = Element | (readonly InPlainArrays<Element>[] & WithoutTraits);

interface WithoutTraits {
  readonly [scalarTrait]?: never;
  readonly [containerTrait]?: never;
}

// An argument that is spread or optional may be absent, and so has no rank.
type PlainRanks<Args extends unknown[]> = Args extends [infer First, ...infer Rest]
  ? PlainRank<First> | PlainRanks<Rest>
  : Args extends []
    ? never
    : false;

// A tuple has that key; so have `any` and `never`, which would pass for every type.
type PlainRank<T, Rank = 0> = '0' extends keyof T
  ? false
  : [T] extends [Primitive]
    ? Rank
    : [T, Rank] extends [readonly (infer Entry)[], 0 | 1]
      ? Entry[] extends T
        ? PlainRank<Entry, Rank extends 0 ? 1 : 2>
        : false
      : false;
