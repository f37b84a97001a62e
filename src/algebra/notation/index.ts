export { type EinsumShape, einsumShape } from './einsum-shape.js';
export { type RearrangeShape, rearrangeShape } from './rearrange-shape.js';
export { type SliceShape, sliceShape } from './slice-shape.js';

export { type EinopsReduceShape, einopsReduceShape } from './einops-reduce-shape.js';

export { type EinopsRepeatShape, einopsRepeatShape } from './einops-repeat-shape.js';

export { type EinopsEinsumShape, einopsEinsumShape } from './einops-einsum-shape.js';
