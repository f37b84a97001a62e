import type { IsUnion } from 'type-fest';
import type { Shape } from '../core.js';

/** Whether two conditions both hold, where each is `true`, `false` or `boolean`. */
export type AndAlso<First, Second> = First extends true ? Second : false;

/** Whether the shape `S` has `Rank` axes. */
export type RankVerdict<S, Rank> = S extends Shape
  ? [S['length'] & Rank] extends [never]
    ? false
    : number extends S['length'] | Rank
      ? boolean
      : IsUnion<Rank> extends true
        ? boolean
        : true
  : false;
