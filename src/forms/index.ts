export type { Expected } from './wrong-items.js';
export { type Degenerate, type DegenerateArguments, degenerate } from './degenerate.js';
export { type FlattenDeep, flattenDeep } from './flatten-deep.js';
export type { Collection, Nested } from './nested.js';
export { oneOrMany, type OneOrManyArguments, type OneOrManyCallResult, type OneOrManyFunction } from './one-or-many.js';
export type { OneOrManyResult } from './batch-results.js';
export { type Only, only } from './only.js';
export { type ReduceAlong, reduceAlong, type ReduceOptions } from './reduce-along.js';
export { type Squeeze, squeeze } from './squeeze.js';
export { type ToArray, toArray } from './to-array.js';
export type { RankOptions } from './rank-options.js';
export { type ToMatrix, toMatrix, type ToRank, toRank } from './to-rank.js';
export type { OneOrMany, UpToRank } from './up-to-rank.js';

export { type AwaitAll, awaitAll, type AwaitedForm } from './await-all.js';
export { type Reshape, reshape } from './reshape.js';
export { type Transpose, transpose } from './transpose.js';
export { type WithBatch, withBatch } from './with-batch.js';
