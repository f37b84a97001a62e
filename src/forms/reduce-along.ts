import type { ReduceShape } from '../algebra/reduce-shape.js';
import type { Shape } from '../core.js';
import type { Answer } from '../inference/staged.js';
import type { FormStage, OnForm } from '../shape/generic/by-form.js';
import type { DeclaredShape } from '../shape/shape-of.js';
import type { ItemOptions } from '../traits/item.js';
import type { NestedArray, Shaped } from '../traits/shaped.js';

/**
 * A `T` without one axis, with `Result` for its elements; a `ShapeMismatch` if it has no such axis, or must be ragged.
 *
 * @example
 * ```ts
 * type Columns = ReduceAlong<[string, string][], 0, number>; // type: [number, number]
 * ```
 */
export type ReduceAlong<T, Axis extends number, Result, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options, Axis> extends infer Stage ? Answer<Reduce, Stage, T, Options, Axis, Result> : never;

interface Reduce extends OnForm {
  name: 'Reduce';
  exact: Filling<
    ReduceShape<DeclaredShape<this['subject'], this['options']>, Extract<this['detail'], number>>,
    this['payload']
  >;
  widest: NestedArray<this['payload']>;
}

type Filling<Outcome, Result> = Outcome extends Shape ? Shaped<Result, Outcome> : Outcome;
