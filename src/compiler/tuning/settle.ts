import type { After } from '../now.js';

/** {@link InOneStep} for boxes. It keeps a union of them in one piece, so that a member that gives `never` drops out. */
export type Settle<Boxes> = After<Boxes, Boxes> & {};
