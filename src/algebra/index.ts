export { type Align, type BroadcastShape, broadcastShape } from './broadcast-shape.js';
export type { ShapeOperand } from './operand.js';
export type { RequireShape, ResolvedShape } from './result.js';
export { type SignatureShape, signatureShape } from './signature/signature-shape.js';
