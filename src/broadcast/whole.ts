// The `whole` option: arguments that reach `fn` as they are, and take no part in the loop.
import type { IsUnion } from 'type-fest';
import { isLength } from '../core.js';
import { rejectArgument, type ShapeMismatch } from '../errors.js';
import type { Option } from '../inference/optional.js';
import type { AsList } from '../inference/restated.js';
import type { Callback } from './engine/line.js';
import type { Runner } from './engine/runner.js';
import { broadcastArguments } from './engine/shortcut.js';
import type { BroadcastOptions } from './options.js';

/** Whether options keep any argument whole. Generic ones are judged by their constraint. */
type HasWhole<Options> = [[Options]] extends [[infer _ extends object & { readonly whole?: undefined }]] ? false : true;

/** The positions that the options keep whole, as keys of a tuple. */
export type WholePositions<Options> = HasWhole<Options> extends true ? KeysFor<Option<Options, 'whole'>> : never;

type KeysFor<List> = List extends readonly number[] ? `${List[number]}` : never;

/** A list of arguments or of parameters, without those that are kept whole. */
export type Looped<List extends unknown[], Options> =
  HasWhole<Options> extends true ? AsList<WithoutPositions<List, WholePositions<Options>>> : List;

type WithoutPositions<
  List extends unknown[],
  Positions,
  Seen extends unknown[] = [],
  Kept extends unknown[] = [],
> = List extends [infer First, ...infer Rest]
  ? WithoutPositions<Rest, Positions, [...Seen, 0], `${Seen['length']}` extends Positions ? Kept : [...Kept, First]>
  : ['0', List] extends [keyof List, [(infer First)?, ...infer Rest]]
    ? WithoutPositions<Rest, Positions, [...Seen, 0], `${Seen['length']}` extends Positions ? Kept : [...Kept, First?]>
    : [...Kept, ...List];

/** Whether options neither keep an argument whole nor drop one. Generic ones are judged by their constraint. */
export type LoopsOverAll<Options> = [[Options]] extends [
  [infer _ extends object & { readonly whole?: undefined; readonly arity?: undefined }],
]
  ? true
  : false;

/** The options of the loop itself, under which its result is named. */
export type LoopOptions<Options> =
  LoopsOverAll<Options> extends true
    ? Options
    : { [Name in keyof Options as Exclude<Name, 'whole' | 'arity'>]: Options[Name] };

/** What is wrong with the `whole` option for a function with these parameters; `never` if nothing is. */
export type WholeFault<List extends unknown[], Options> =
  HasWhole<Options> extends false
    ? never
    : false extends IsOneList<Option<Options, 'whole'>>
      ? ShapeMismatch<'the compiler must see the positions in whole; write them in the call, or add as const'>
      : [WholePositions<Options>] extends [keyof List | (unknown[] extends List ? string : never)]
        ? never
        : ShapeMismatch<'whole lists a position that is no named parameter of fn; count from 0'>;

type IsOneList<List, All = List> = List extends readonly [] | readonly [number, ...number[]]
  ? true extends IsUnion<All> | HasOpenPosition<List>
    ? false
    : true
  : false;

type HasOpenPosition<List extends readonly unknown[]> = {
  [Index in keyof List]: number extends List[Index] ? true : IsUnion<List[Index]>;
}[number];

/** Returns a copy of the positions, or throws if they are malformed. */
export function checkWhole(whole: readonly number[] = []): number[] {
  // `findIndex`, unlike `every`, visits holes.
  if (!Array.isArray(whole) || whole.findIndex((position) => !isLength(position)) >= 0) {
    rejectArgument('whole', whole, 'an array of positions from 0, such as [1]');
  }
  return [...whole];
}

/** Broadcasts `fn` over the arguments, but for those at the `whole` positions. */
export function broadcastExcept(
  whole: readonly number[],
  args: readonly unknown[],
  fn: Callback,
  options: BroadcastOptions,
  runner: Runner,
): unknown {
  // A scalar holds the place of each whole argument, so that errors count the others rightly.
  const placed = args.map((value, position) => (whole.includes(position) ? 0 : value));
  function onItems(...items: unknown[]): unknown {
    for (const position of whole) if (position < args.length) items[position] = args[position];
    return fn(...items);
  }
  return broadcastArguments(placed, onItems, options, runner);
}
