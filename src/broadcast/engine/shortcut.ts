import { MAX_UNPLANNED_LENGTH } from '../../limits.js';
import { isFlat } from '../../shape/read/row.js';
import { isObject } from '../../traits/protocols.js';
import { containerTrait, scalarTrait } from '../../traits/symbols.js';
import type { BroadcastOptions } from '../options.js';
import { type Callback, fillLine } from './line.js';
import { loop } from './loop.js';
import { readArguments } from './plan.js';

/** Broadcasts `fn` over the arguments. Primitives, and short flat arrays of one length, go straight to the loop. */
export function broadcastArguments(args: readonly unknown[], fn: Callback, options: BroadcastOptions): unknown {
  // Both stay unset while every argument is a primitive, so that a scalar call allocates nothing here.
  let strides: number[] | undefined;
  let length: number | undefined;
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (!isObject(value)) continue;
    if (!isShortAndFlat(value, options) || (length !== undefined && value.length !== length)) {
      return loop(readArguments(args, options), fn, options);
    }
    length = value.length;
    strides ??= new Array<number>(args.length);
    strides[index] = 1;
  }
  if (strides === undefined || length === undefined) return fn(...args);
  return fillLine(fn, args, strides, length, options.into);
}

function isShortAndFlat(
  value: Record<PropertyKey, unknown>,
  { isItem, limit = MAX_UNPLANNED_LENGTH }: BroadcastOptions,
): value is typeof value & unknown[] {
  if (isItem || value[scalarTrait] || value[containerTrait] || !Array.isArray(value)) return false;
  return value.length > 0 && value.length <= Math.min(limit, MAX_UNPLANNED_LENGTH) && isFlat(value);
}
