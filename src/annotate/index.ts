export type { Elementwise, ElementwiseFunction } from './elementwise.js';
export type { Gufunc } from './gufunc.js';
export type { ArraysUpTo, Overloads } from './overloads.js';
export type { Reduction } from './reduction.js';
export type { RequireBroadcast } from './require-broadcast.js';
