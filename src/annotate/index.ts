export type { ArraysUpTo } from '../forms/arrays-up-to.js';
export type { Batched } from './batched.js';
export type { Elementwise, ElementwiseFunction } from './elementwise.js';
export type { Gufunc } from './gufunc.js';
export type { IfOption } from './if-option.js';
export type { Overloads } from './overloads.js';
export type { Reduction } from './reduction.js';
export type { RequireBroadcast } from './require-broadcast.js';
export type { WithShapes } from './with-shapes.js';
