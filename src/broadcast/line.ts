import { fail } from '../errors.js';
import type { BroadcastOptions } from './options.js';

/** A callback, once its parameter types have been checked. */
export type Callback = (...items: unknown[]) => unknown;

/**
 * The innermost axis of a result, and the hot loop. An operand that `moves` is an array or a typed array of `length`
 * entries; any other is passed to every call as it is.
 */
export function fillLine(
  fn: Callback,
  operands: readonly unknown[],
  moves: readonly unknown[],
  length: number,
  into: BroadcastOptions['into'],
): unknown {
  const line = (into ? new into(length) : new Array(length)) as unknown[];
  const count = operands.length;
  const first = operands[0];
  const second = operands[1];
  for (let index = 0; index < length; index++) {
    // One and two arguments are spelled out because a spread costs an array for each element.
    const result =
      count === 2
        ? fn(entry(first, moves[0], index), entry(second, moves[1], index))
        : count === 1
          ? fn(entry(first, moves[0], index))
          : fn(...entries(operands, moves, index));
    // Two stores, so that each sees few kinds of array.
    if (into) line[index] = storable(result, line[index]);
    else line[index] = result;
  }
  return line;
}

function entries(operands: readonly unknown[], moves: readonly unknown[], index: number): unknown[] {
  return operands.map((operand, at) => entry(operand, moves[at], index));
}

function entry(operand: unknown, moves: unknown, index: number): unknown {
  return moves ? (Array.isArray(operand) ? operand.at(index) : (operand as ArrayLike<unknown>)[index]) : operand;
}

/** Returns `result`, or throws if a typed array that holds `sample` would coerce it. */
export function storable(result: unknown, sample: unknown): unknown {
  if (typeof result === 'number' ? typeof sample !== 'number' : typeof result !== typeof sample) {
    fail('INVALID_RESULT', `a typed array cannot hold the ${typeof result} that fn returned; use plain arrays`);
  }
  return result;
}
