// The rules of the annotations: what each may be, and which annotation takes which.
import type { Align } from '../algebra/operations/broadcast-shape.js';
import type { ShapeMismatch } from '../errors.js';

/** The rules of `Elementwise`. */
export interface ElementwiseRules {
  whole: readonly number[];
  stretch: 'axes' | 'scalars' | 'none';
  align: Align;
  ranks: number | readonly number[];
  arity: number;
  lengths: boolean;
}

/** The rules of `Reduction`. */
export interface ReductionRules {
  ranks: number;
  arity: number;
  lengths: boolean;
  axis: boolean;
  negativeAxes: boolean;
  keepDims: boolean | string;
}

/** The rules of `WithShapes`. */
export interface WithShapesRules {
  batch: boolean;
  lengths: boolean;
}

/** The rules of `Batched`. */
export interface BatchedRules {
  arity: number;
  lengths: boolean;
}

/** A constraint on `Rules` that refuses any name but those `Known`, and lets the editor offer those. */
// As the branch of a conditional type, it is spelled out in an error and not shown under this name.
export type OnlyRules<Rules, Known> = Known extends unknown
  ? object & {
      readonly [Name in keyof Known | keyof Rules]?: Name extends keyof Known
        ? Known[Name]
        : ShapeMismatch<`${Name & string} is not a rule of this annotation`>;
    }
  : never;
