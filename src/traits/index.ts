export { type IsContainer, isContainer, type IsScalar, isScalar } from './is-scalar.js';
export type { ItemOptions, NoOptions } from './item-options.js';
export type { Passed } from './narrowing.js';
export {
  type IsAsyncIterable,
  isAsyncIterable,
  type IsCallable,
  isCallable,
  type IsIterable,
  isIterable,
} from './protocols.js';
export type { MatrixOf, NestedArray, ReadonlyNestedArray, ReadonlyShaped, Shaped, VectorOf } from './shaped.js';
export { containerTrait, scalarTrait } from './symbols.js';
export { type View, view, type Viewable } from './view.js';
export { type AsContainer, asContainer, type AsScalar, asScalar, type WrapperOf } from './wrappers.js';

export type { NarrowedByTrait } from './narrowed-by-trait.js';
