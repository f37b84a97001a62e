export { broadcast } from './broadcast.js';
export { broadcastInto } from './broadcast-into.js';
export { broadcastTuples } from './broadcast-tuples.js';
export { lift, type Lifted } from './lift.js';
export type { BroadcastOptions, SignatureOptions } from './options.js';
export { outer } from './outer.js';
export type { ContainerOf } from './parameters.js';
export type { SignatureLifted } from './signature-lifted.js';
export type { ArraysUpTo, Overloads } from './overloads.js';
