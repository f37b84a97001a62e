import type { IsAssignableNow } from '../../compiler/now.js';
import type { Computation, Run } from '../../compiler/staged.js';
import type { ElementOf } from '../../shape/element-of.js';
import type { BelowArrays } from '../../shape/generic/stand-in.js';
import type { AsOptions } from '../../traits/item-options.js';
import type { NestedArray } from '../../traits/shaped.js';
import type { WholePositions } from '../whole.js';

/**
 * How a function's result depends on its arguments, which are the subject. No type can apply a generic signature, so a
 * function that has one carries this under `'~call'`, for a wrapper to read.
 */
export interface CallTyping extends Computation {
  /** What the call returns. */
  returned: unknown;
  /** A mismatch if the call must fail, else `never`. */
  fault: unknown;
}

/** What `F` returns for the elements of `Args`. */
export type ReturnedBy<
  F extends (...args: never[]) => unknown,
  Args extends unknown[],
  Options,
> = '~call' extends keyof F
  ? Run<NonNullable<F['~call']>, 'returned', HandedOn<Args, Options>, {}>
  : ReturnedByLooping<F, Args, Options, ReturnType<F>>;

// A function that loops itself is declared to return arrays of any depth, but gives one item for single items.
type ReturnedByLooping<F, Args extends unknown[], Options, Declared> =
  IsAssignableNow<Args, NestedArray<never>[], Declared> extends true
    ? IsAssignableNow<Args, F, (...items: HandedOn<Args, Options>) => BelowArrays<Declared>> extends true
      ? BelowArrays<Declared>
      : Declared
    : Declared;

/** Why `F` must fail for the elements of `Args`, though its parameters take them; else `Otherwise`. */
export type FaultOf<F, Args extends unknown[], Options, Otherwise> = '~call' extends keyof F
  ? Run<NonNullable<F['~call']>, 'fault', HandedOn<Args, Options>, {}> extends infer Fault
    ? [Fault] extends [never]
      ? Otherwise
      : Fault
    : never
  : Otherwise;

/** The parameters of `F`. One that types its own calls takes anything, and refuses a call through {@link FaultOf}. */
export type ParametersOfCall<F extends (...args: never[]) => unknown> = '~call' extends keyof F
  ? unknown[]
  : Parameters<F>;

/** What `fn` receives for each argument. */
type HandedOn<Args extends unknown[], Options> = {
  [Index in keyof Args]: Index extends WholePositions<Options>
    ? Args[Index]
    : ElementOf<Args[Index], AsOptions<Options>>;
};
