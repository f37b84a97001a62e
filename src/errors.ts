import { MAX_MESSAGE_LENGTH } from './limits.js';

/**
 * Why a {@link ShapeError} was thrown. Codes are stable; messages may improve.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * const isLimit = (code: ShapeErrorCode) => code === 'TOO_DEEP' || code === 'TOO_LARGE' || code === 'TOO_LONG';
 * isLimit('RAGGED'); // => false
 * ```
 */
export type ShapeErrorCode =
  | 'SHAPE_MISMATCH'
  | 'INVALID_SHAPE'
  | 'INVALID_AXIS'
  | 'INVALID_PATTERN'
  | 'INVALID_ARGUMENT'
  | 'INVALID_RESULT'
  | 'RAGGED'
  | 'ONE_SHOT'
  | 'AMBIGUOUS_EMPTY'
  | 'TOO_DEEP'
  | 'TOO_LARGE'
  | 'TOO_LONG';

/**
 * Thrown for input whose shape is wrong, ambiguous or past a limit. The message names the cause and the fix.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * new ShapeError('RAGGED', 'row [1] is too short').code; // => 'RAGGED'
 * ```
 */
export class ShapeError extends Error {
  override readonly name = 'ShapeError';
  declare readonly code: ShapeErrorCode;

  constructor(code: ShapeErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/**
 * Why a {@link DispatchError} was thrown: no method fits, several tie, or a method was defined wrongly.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * const isTie = (code: DispatchErrorCode) => code === 'AMBIGUOUS_METHOD';
 * isTie('NO_METHOD'); // => false
 * ```
 */
export type DispatchErrorCode = 'NO_METHOD' | 'AMBIGUOUS_METHOD' | 'INVALID_METHOD';

/**
 * Thrown when a dispatched function has no single most specific method for a call.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * new DispatchError('NO_METHOD', 'area(string) has no method').code; // => 'NO_METHOD'
 * ```
 */
export class DispatchError extends Error {
  override readonly name = 'DispatchError';
  declare readonly code: DispatchErrorCode;

  constructor(code: DispatchErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/**
 * What a shape type gives where its function would throw. `Message` is the {@link ShapeError}'s message.
 *
 * @category Basics
 *
 * @example
 * ```ts
 * type Reason<Result> = Result extends ShapeMismatch<infer Message> ? Message : 'fits';
 * type Verdict = Reason<[2, 3]>; // type: 'fits'
 * ```
 */
export interface ShapeMismatch<Message extends string = string> {
  readonly shapeMismatch: Message;
}

/** Throws a {@link ShapeError}; an expression, so that it can end a `??` or a ternary. */
export function fail(code: ShapeErrorCode, message: string): never {
  throw new ShapeError(code, readable(message));
}

/** A message without its middle, if it is too long to read. The cause is at its start, and the fix at its end. */
export function readable(message: string): string {
  const half = MAX_MESSAGE_LENGTH / 2 - 1;
  return message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
}

/** How errors name the argument at `index`. */
export function argumentName(index: number): string {
  return `argument ${index + 1}`;
}

/** Throws for an argument or option that is malformed, saying what it is and what to `use`. */
export function rejectArgument(name: string, value: unknown, use: string): never {
  fail('INVALID_ARGUMENT', `${name} is ${shown(value)}; use ${use}`);
}

function shown(value: unknown): string {
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  return Object(value) === value ? 'the wrong kind of object' : String(value);
}

/** Throws unless an argument is a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') rejectArgument(name, value, 'a function');
}

/** Throws unless an option is missing or one of its two choices. */
export function checkChoice(name: string, value: unknown, one: string, other: string): void {
  if (value !== undefined && value !== one && value !== other) rejectArgument(name, value, `'${one}' or '${other}'`);
}

/** Throws unless an option is missing or a boolean. */
export function checkFlag(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') rejectArgument(name, value, 'true or false');
}
