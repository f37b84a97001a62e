// What the `into` option does to the type of a result: its innermost rows become typed arrays.
import type { Shape } from '../core.js';
import type { NestedArray, Shaped } from '../traits/shaped.js';
import type { loopRank } from '../traits/symbols.js';
import type { Wrapper } from '../traits/wrappers.js';

/** `Shaped`, with the typed array `Typed` for the innermost axis, unless that is `false`. */
export type PackedShape<S extends Shape, Result, Typed> = Typed extends false
  ? Shaped<Result, S>
  : S extends readonly [...infer Outer extends Shape, number]
    ? Shaped<Typed, Outer>
    : S extends readonly []
      ? Result
      : NestedArray<Result | Typed>;

/** One row of a result, which was made from `Source`. If it holds nothing but results it is a `Typed`, if there is one. */
export type PackedRow<Row, Source, Result, Typed> = Typed extends false
  ? Row
  : Row extends never[]
    ? EmptyRow<Source extends Wrapper ? Source[typeof loopRank] : 1, Typed>
    : Line<Row, Result, Typed>;

// An empty row is the innermost unless its wrapper says that more axes lie below.
type EmptyRow<Rank, Typed> = (1 extends Rank ? Typed : never) | (Rank extends 0 | 1 ? never : []);

type Line<Row, Result, Typed> = Row extends (number | bigint)[]
  ? Typed
  : Row | (MayBeFlat<Row, Result> extends true ? Typed : never);

// A row with a rest is flat if its fixed entries are, the rest being empty; an array's emptiness is not allowed for.
type MayBeFlat<Row, Result> = Row extends [infer First, ...infer Rest]
  ? [Result] extends [First]
    ? Rest extends [unknown, ...unknown[]]
      ? MayBeFlat<Rest, Result>
      : true
    : false
  : Row extends (infer Entry)[]
    ? [Result] extends [Entry]
      ? true
      : false
    : false;
