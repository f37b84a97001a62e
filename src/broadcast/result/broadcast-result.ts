import type { ElementOf } from '../../shape/element-of.js';
import type { AlignOf, BroadcastOptions } from '../options.js';
import type { Filled } from './filled.js';
import type { FormOf } from './form.js';

/**
 * What broadcasting gives for the arguments `Args` and a function that returns `Result`.
 *
 * @example
 * ```ts
 * type Table = BroadcastResult<[[[1], [2]], number[]], string>; // type: [string[], string[]]
 * ```
 */
// The condition holds once the arguments are known. Until then the type keeps this name, which a declaration file needs.
export type BroadcastResult<
  Args extends readonly unknown[],
  Result,
  Options extends BroadcastOptions | undefined = {},
> = [ElementOf<Args[number], Options>, AlignOf<Options>] extends [unknown, unknown]
  ? Filled<FormOf<Args, Options, AlignOf<Options>>, Result, Options>
  : never;

/**
 * What `outer` gives for the arguments `Args` and a function that returns `Result`.
 *
 * @example
 * ```ts
 * type Grid = OuterResult<[[1, 2], number[]], string>; // type: [string[], string[]]
 * ```
 */
export type OuterResult<Args extends readonly unknown[], Result, Options extends BroadcastOptions | undefined = {}> = [
  ElementOf<Args[number], Options>,
  AlignOf<Options>,
] extends [unknown, unknown]
  ? Filled<FormOf<Args, Options, 'outer'>, Result, Options>
  : never;
