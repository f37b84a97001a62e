export { type EinsumShape, einsumShape } from './einsum-shape.js';
export { type RearrangeShape, rearrangeShape } from './rearrange-shape.js';
export { type SliceShape, sliceShape } from './slice-shape.js';
