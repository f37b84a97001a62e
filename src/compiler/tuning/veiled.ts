import type { IsUnknown } from '../unknown.js';

/** `Type`, whose constraint is `never` while it is deferred: the compiler finds any two alike, without exploring them. */
export type Veiled<Type> = [Type] extends [infer Known] ? (IsUnknown<Known> extends true ? never : Known) : never;
