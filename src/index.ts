export { type Dim, dim, type Shape } from './core.js';
export {
  DispatchError,
  type DispatchErrorCode,
  ShapeError,
  type ShapeErrorCode,
  type ShapeMismatch,
} from './errors.js';
export type { RequireShape } from './inference/require-shape.js';
export type { Hint } from './inference/hint.js';

// Each folder's index lists its public names one by one.
export * from './arithmetic/index.js';
export * from './algebra/index.js';
export * from './algebra/notation/index.js';
export * from './traits/index.js';
export * from './shape/index.js';
export * from './forms/index.js';
export * from './broadcast/index.js';
export * from './annotate/index.js';
export * from './dispatch/index.js';
