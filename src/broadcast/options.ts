import type { TypedArray } from 'type-fest';
import { type Align, checkAlign } from '../algebra/operations/broadcast-shape.js';
import { rejectArgument } from '../errors.js';
import type { Gate, OnceKnown } from '../inference/gate.js';
import type { Option } from '../inference/optional.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import { hasMethod } from '../traits/members.js';
import type { Jit } from './engine/jit-option.js';

/**
 * The options of the functions that broadcast.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const options = { align: 'leading', into: Float64Array } satisfies BroadcastOptions;
 * broadcast([[1, 2], 10], (x, k) => x * k, options); // => new Float64Array([10, 20])
 * ```
 */
export interface BroadcastOptions extends ItemOptions {
  /** Which end of two shapes lines up: `'trailing'`, NumPy's rule and the default, or `'leading'`, Julia's. */
  readonly align?: Align | undefined;
  /** A typed array class for the innermost axis of the result. */
  readonly into?: (new (length: number) => TypedArray) | undefined;
}

/**
 * The options of a function that is lifted with a signature.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const options = { empty: 'cell' } satisfies SignatureOptions;
 * lift('(n)->()', (row: number[]) => row.length, options)([]); // type: number => 0
 * ```
 */
export interface SignatureOptions extends BroadcastOptions {
  /** What an empty array stands for where it could be either: one empty cell, or a batch of no cells. */
  readonly empty?: 'cell' | 'batch' | undefined;
}

/**
 * The options of {@link lift}.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const options = { whole: [1] } as const satisfies LiftOptions;
 * lift((word: string, allowed: string[]) => allowed.includes(word), options)(['a', 'z'], ['a', 'b']); // => [true, false]
 * ```
 */
export interface LiftOptions extends SignatureOptions {
  /** The positions, from 0, of the arguments that reach `fn` untouched. A signature describes the others, in order. */
  readonly whole?: readonly number[] | undefined;
  /** How many arguments count. Any past so many are dropped, so that `xs.map(f)` and `xs.reduce(f)` are right. */
  readonly arity?: number | undefined;
  /** Pass the package's {@link jit} to give the function loops of its own, at close to the speed of hand-written ones. */
  readonly jit?: Jit | undefined;
}

/** The alignment that the options ask for. */
export type AlignOf<Options> = OrTrailing<Option<Options, 'align'>>;

type OrTrailing<Given> = Given extends Align ? Given : 'trailing';

/** The typed array that `into` makes; `false` without it. */
export type PackedOf<Options> = Instance<Option<Options, 'into'>>;

type Instance<Class> = Class extends new (length: number) => infer Packed ? Packed : false;

/**
 * What a callback may return under these options: anything, unless they have `into`.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Stored = Storable<{ into: BigInt64ArrayConstructor }>; // type: bigint
 * ```
 */
export type Storable<Options> = Gate<never, StoredIn<PackedOf<Options>>>[OnceKnown<PackedOf<Options>, 'passes'>];

// Inferring the element costs less than indexing every kind of typed array.
type StoredIn<Packed> = [Packed] extends [{ readonly [index: number]: infer Element }] ? Element : unknown;

/** Returns the options, or throws if one is malformed. */
export function checkBroadcastOptions(options: SignatureOptions | undefined): SignatureOptions {
  const given = checkItemOptions(options);
  const { align, into } = given;
  checkAlign(align);
  if (into !== undefined && !hasMethod(into?.prototype, 'subarray')) {
    rejectArgument('into', into, 'a typed array class such as Float64Array, or leave it out for plain arrays');
  }
  return given;
}
