export { broadcast } from './broadcast.js';
export { broadcastInto } from './broadcast-into.js';
export type { BroadcastResult, OuterResult } from './result/broadcast-result.js';
export { broadcastTuples } from './broadcast-tuples.js';
export { lift } from './lift.js';
export type { Lifted, LiftedArguments, LiftedResult } from './lifted.js';
export type { BroadcastOptions, LiftOptions, Storable, SignatureOptions } from './options.js';
export { outer } from './outer.js';
export type { SignatureArguments, SignatureLifted, SignatureLiftedResult } from './signature/signature-lifted.js';
export type { SignatureResult } from './signature/signature-result.js';

export type { LiftArguments, LiftResult } from './definition.js';
export { jit } from './engine/jit.js';
export type { Jit } from './engine/jit-option.js';
