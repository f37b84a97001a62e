import type { IsDeferredNow, IsNothingNow } from '../../../compiler/now.js';
import type { Run } from '../../../compiler/staged.js';
import type { Restored } from './from-symbols.js';
import type { ParametersWithin, WithSymbols } from './to-symbols.js';

/**
 * The `exact` answer of a computation whose subject holds lengths. Where those are generic:
 *
 * 1. Each becomes a `Sym`, and the computation runs on those.
 * 2. What holds for symbols holds for all lengths. So unless it fails or loses a length, that is the answer, with
 *    `Plus` and `Times` of the type parameters for its symbols.
 * 3. Otherwise the computation waits for the type parameters.
 */
export type OnLengths<Key, Self, Subject, Detail> =
  IsNothingNow<Key, ParametersWithin<Subject>> extends true
    ? Run<Self, 'exact', Subject, {}, Detail>
    : OnSymbols<Key, Self, Subject, Detail, WithSymbols<Key, Subject, []>>;

type OnSymbols<Key, Self, Subject, Detail, Replaced> = [Replaced] extends [[infer Symbols, unknown]]
  ? IsSettledNow<Key, Run<Self, 'exact', Symbols, {}, Detail>, Symbols> extends true
    ? EachRestored<Self, Replaced, Detail>
    : Run<Self, 'exact', Subject, {}, Detail>
  : Run<Self, 'exact', Subject, {}, Detail>;

type EachRestored<Self, Replaced, Detail> = Replaced extends [infer Symbols, infer Table]
  ? Restored<Run<Self, 'exact', Symbols, {}, Detail>, Table>
  : never;

type IsSettledNow<Key, Result, Symbols> =
  IsDeferredNow<Key, Result> extends true
    ? false
    : [Result] extends [unknown[]]
      ? true extends HasUnknownLength<Symbols>
        ? true
        : true extends HasUnknownLength<Result>
          ? false
          : true
      : false;

type HasUnknownLength<T> = T extends number
  ? number extends T
    ? true
    : false
  : T extends readonly unknown[]
    ? HasUnknownLength<T[number]>
    : false;
