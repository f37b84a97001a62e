export type { ElementOf } from './element-of.js';
export { type HasRank, hasRank, type IsMatrix, isMatrix, type IsVector, isVector } from './has-rank.js';
export { assertShape, type HasShape, hasShape } from './has-shape.js';
export type { HasShapeOptions, ShapePattern } from './shape-pattern.js';
export { type Is1d, is1d } from './is-1d.js';
export type { SameForm } from './same-form.js';
export { type MeasuredShape, type RankOf, rankOf, type ShapeOf, shapeOf, type SizeOf, sizeOf } from './shape-of.js';

export type { NarrowedByRank } from './narrowed-by-rank.js';
export type { NarrowedByShape } from './narrowed-by-shape.js';
