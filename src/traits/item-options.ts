import { checkChoice, checkFunction, rejectArgument } from '../errors.js';
import { hasMethod } from './members.js';

/**
 * The options of every function that measures, converts or loops.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array;
 * const options = { isItem: isBytes } satisfies ItemOptions;
 * shapeOf([new Uint8Array(4), new Uint8Array(9)], options); // type: [2] => [2]
 * ```
 */
export interface ItemOptions {
  /** A type guard: what passes it is one item. It is offered containers only. */
  readonly isItem?: ((value: unknown) => value is unknown) | undefined;
  /**
   * What an empty plain array stands for where it could be either: one `'cell'`, such as an item that `isItem` accepts,
   * or a `'batch'` of none. Without `'cell'`, `isItem` is offered one only if the entries beside it are items.
   */
  readonly empty?: 'cell' | 'batch' | undefined;
  /** Replaces the caps on the elements of a result (100,000,000) and on the items read from an iterable (10,000,000). */
  readonly limit?: number | undefined;
}

/**
 * Stands for options that are not given. The compiler may settle on it before it has read options that follow a
 * callback; unlike `{}` it then rejects them, rather than compute a type without them.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Doubled = BroadcastResult<[number[]], number, NoOptions>; // type: number[]
 * ```
 */
export type NoOptions = {
  readonly isItem?: (value: unknown) => value is never;
  readonly align?: undefined;
  readonly into?: undefined;
  readonly limit?: number | undefined;
};

/** Returns the options, or throws if one is malformed. A public function calls it once, and passes the result on whole. */
export function checkItemOptions<Options extends ItemOptions>(options: Options | undefined): Partial<Options> {
  const given: Partial<Options> = options ?? {};
  // A number is let pass: it is the index, where a function is handed to `map` or `filter`.
  const isHarmless = !given || typeof given === 'number' || (typeof given === 'object' && !Array.isArray(given));
  if (!isHarmless) rejectArgument('options', given, objectFor(given));
  const { isItem, empty, limit } = given;
  const isCount = typeof limit === 'number' && limit >= 0;
  if (limit !== undefined && !isCount) rejectArgument('limit', limit, 'a number from 0');
  if (isItem !== undefined) checkFunction('isItem', isItem);
  checkChoice('empty', empty, 'cell', 'batch');
  return given;
}

/** The options that were likely meant by one bare value. */
function objectFor(value: unknown): string {
  if (value === 'leading' || value === 'trailing') return `{ align: '${value}' }`;
  if (value === 'row' || value === 'column') return `{ vector: '${value}' }`;
  if (value === 'cell' || value === 'batch') return `{ empty: '${value}' }`;
  if (typeof value !== 'function') return 'an object that names each option';
  return `{ ${hasMethod(value.prototype, 'subarray') ? 'into' : 'isItem'}: ${value.name || 'guard'} }`;
}

/** Options that a computation was handed, restated so that the compiler accepts them for options of any kind. */
export type AsOptions<Given> = [Given] extends [infer Options extends {} | undefined] ? Options : never;
