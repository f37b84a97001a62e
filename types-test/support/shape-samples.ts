import { type Dim, dim, type ShapeMismatch, sym } from 'rankwise';
import { declared } from './expect-typed.js';

export type Batch = Dim<'batch'>;

/** The failure of an earlier step, which every shape type passes on. */
export type Earlier = ShapeMismatch<'earlier'>;

export const batch = dim('batch', 8);

/** A length that the type does not know. */
export const n = (length: number) => length;

/** A shape whose rank is partly known, and one whose rank is unknown. */
export const rows = declared<[...number[], 3]>([2, 3]);
export const unknown = declared<number[]>([2, 3]);

/** Two symbolic lengths. */
export const b = sym('b', 2);
export const t = sym('t', 3);
