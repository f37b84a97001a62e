// The `arity` option: arguments past so many are dropped, such as the index that `map` passes.
import type { IsUnion } from 'type-fest';
import { isLength } from '../core.js';
import { rejectArgument, type ShapeMismatch } from '../errors.js';
import type { Callback } from './engine/line.js';

/** Whether options are without `arity`. Generic ones are judged by their constraint. */
type HasNoArity<Options> = [[Options]] extends [[infer _ extends object & { readonly arity?: undefined }]]
  ? true
  : false;

/** The `arity` that the options are known to have, or `false`. */
type ArityOf<Options> =
  HasNoArity<Options> extends true
    ? false
    : Options extends { readonly arity: infer Count extends number }
      ? number extends Count
        ? false
        : Count
      : false;

/** The arguments that are not dropped. */
export type KeptArguments<Args extends unknown[], Options> =
  ArityOf<Options> extends false ? Args : FirstArguments<Args, ArityOf<Options>>;

/** The first `Count` arguments. A spread among them stays whole. */
export type FirstArguments<Args extends unknown[], Count, Done extends unknown[] = []> = Done['length'] extends Count
  ? Done
  : Args extends [infer First, ...infer Rest]
    ? FirstArguments<Rest, Count, [...Done, First]>
    : [...Done, ...Args];

/** The parameters whose arguments are not dropped. */
export type KeptParameters<List extends unknown[], Options> =
  ArityOf<Options> extends false
    ? List
    : number extends List['length']
      ? FirstOfOpenList<List, ArityOf<Options>>
      : FirstOfList<List, ArityOf<Options>>;

// Cut from the end, the parameters keep their names.
type FirstOfList<List extends unknown[], Count> = `${Count & number}` extends keyof List
  ? List extends [...infer Initial, unknown?]
    ? FirstOfList<Initial, Count>
    : []
  : List;

type FirstOfOpenList<List, Count, Done extends unknown[] = []> = Required<Done>['length'] extends Count
  ? Done
  : List extends [infer First, ...infer Rest]
    ? FirstOfOpenList<Rest, Count, [...Done, First]>
    : List extends [(infer First)?, ...infer Rest]
      ? FirstOfOpenList<Rest, Count, [...Done, First?]>
      : Done;

/** What is wrong with the `arity` option for a function with these parameters; `never` if nothing is. */
export type ArityFault<List extends unknown[], Options> =
  HasNoArity<Options> extends true
    ? never
    : Options extends { readonly arity: infer Count extends number }
      ? [ArityOf<Options>, IsUnion<Count>] extends [number, false]
        ? `${Count}` extends `-${string}` | `${string}.${string}`
          ? ShapeMismatch<'arity must be a whole number from 0'>
          : List extends Record<`${Count}`, unknown>
            ? ShapeMismatch<'arity would drop an argument that the function needs; raise it'>
            : never
        : ShapeMismatch<'the compiler must see the number in arity; write it in the call, or add as const'>
      : never;

/** A function that hands `fn` only its first `arity` arguments; `fn` itself without one. Throws if that is malformed. */
export function withArity(fn: Callback, arity: number | undefined): Callback {
  if (arity === undefined) return fn;
  if (!isLength(arity)) rejectArgument('arity', arity, 'a whole number from 0');
  return function lifted(this: unknown, ...args: unknown[]): unknown {
    return fn.apply(this, args.slice(0, arity));
  };
}
