import type { AnyValue } from './any-value.js';

/**
 * A constraint that every value meets, and that makes the compiler infer array literals as mutable tuples: it does so
 * wherever `[]` is among the expected types. `Element` gives the leaves their context, so that string literals stay so.
 * The compiler shows it where a higher-order function has kept a signature generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * const keep = <T extends Hint>(value: T) => value;
 * keep([[1], [2]]); // type: [[number], [number]] => [[1], [2]]
 * ```
 */
export type Hint<Element = never> = Element | [] | readonly Hint<Element>[] | {} | null | undefined;

/** A parameter that infers array literals as mutable tuples with widened elements. */
// The second member gives a literal its context, and is gone once `T` is known. Taken out of a tuple, the union has no alias,
// so hovers and errors show `T` itself.
export type Inline<T> = [T | ([T] extends [never] ? [] | readonly Hint[] : never)][0];

/** The constraint on a call's inferred arguments. It rejects nothing, and gives each literal its context. */
export type Context<Expected extends unknown[]> = number extends Expected['length']
  ? EachContext<Expected>
  : [...EachContext<Expected>, ...unknown[]];

type EachContext<Expected extends unknown[]> = {
  [Index in keyof Expected]?: Hint<AnyValue extends Expected[Index] ? never : WithoutWide<Expected[Index]>>;
};

/** `Result`, from whose annotation the compiler is not to infer `Given`. */
// The compiler infers nothing through an indexed access. Inferring from an annotation on the result would cost it
// over 100,000 instantiations, and `NoInfer` would stay in the hover.
export type Uninferred<Result, Given> = [Result][Given extends unknown ? 0 : never];

// Given `number` for a context, `f(x, 1)` and `f(x, 2)` would keep their literals and so have different types.
type WithoutWide<Expected> = Expected extends number
  ? number extends Expected
    ? never
    : Expected
  : Expected extends string
    ? string extends Expected
      ? never
      : Expected
    : Expected;
