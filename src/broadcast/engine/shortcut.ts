import { MAX_SHORT_LENGTH } from '../../limits.js';
import { isObject } from '../../traits/members.js';
import type { BroadcastOptions } from '../options.js';
import type { Callback } from './line.js';
import { loop } from './loop.js';
import { readArguments } from './plan.js';
import type { Runner } from './runner.js';

/**
 * Broadcasts `fn` over the arguments. Primitives, and short lines of one length, go straight to the loop. The list must be
 * the caller's to give away: each short line in it is replaced with the runner's copy.
 */
export function broadcastArguments(args: unknown[], fn: Callback, options: BroadcastOptions, runner: Runner): unknown {
  const { isItem, into, limit = MAX_SHORT_LENGTH } = options;
  const longest = Math.min(limit, MAX_SHORT_LENGTH);
  const moves = new Array<boolean>(args.length);
  let length: number | undefined;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    moves[index] = isObject(value);
    if (!moves[index]) continue;
    const line = isItem ? undefined : runner.shortLine(value, longest);
    if (!line || line.length !== (length ??= line.length)) {
      return loop(readArguments(args, options, runner.lineLength), fn, options, { runner });
    }
    args[index] = line;
  }
  return length === undefined ? fn(...args) : runner.fillLine(fn, args, moves, length, into, true);
}

/** A function that calls `fn` itself on up to three primitives, and else `otherwise`. */
export function withScalarShortcut(fn: Callback, otherwise: Callback): Callback {
  // With named parameters, and `arguments` only forwarded, such a call allocates nothing.
  function lifted(this: unknown, a: unknown, b: unknown, c: unknown): unknown {
    const count = arguments.length;
    if (count === 1 && !isObject(a)) return Reflect.apply(fn, this, [a]);
    if (count === 2 && !isObject(a) && !isObject(b)) return Reflect.apply(fn, this, [a, b]);
    if (count === 3 && !isObject(a) && !isObject(b) && !isObject(c)) return Reflect.apply(fn, this, [a, b, c]);
    return Reflect.apply(otherwise, this, arguments);
  }
  return Object.defineProperty(lifted, 'length', { value: 0 });
}
