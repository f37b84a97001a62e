import type { IsAny } from 'type-fest';
import type { IsSameNow } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import { fail } from '../errors.js';
import type { FormStage, OnForm } from '../shape/generic/by-form.js';
import { isRow, type Row } from '../shape/read/row.js';
import type { SameForm } from '../shape/same-form.js';
import type { AreScalars } from '../traits/generic/stage-of.js';
import type { PlaceUnder } from '../traits/generic/type-parameters.js';
import type { AsOptions, ItemOptions } from '../traits/item-options.js';
import type { Open } from '../traits/open.js';
import type { Entry } from '../traits/rows.js';
import type { ReadonlyShaped, VectorOf } from '../traits/shaped.js';
import type { WithoutAxes } from './single-axis.js';
import { type Batch, readBatch, type ToArray } from './to-array.js';

/**
 * What a function from {@link oneOrMany} gives for an `Input`, where the batch function gives `Results`.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type One = OneOrManyResult<string, number[]>; // type: number
 * type Two = OneOrManyResult<[string, string], number[]>; // type: [number, number]
 * ```
 */
export type OneOrManyResult<Input, Results, Options extends ItemOptions | undefined = {}> =
  FormStage<Input, Options> extends infer Stage ? Answer<FindResults, Stage, Input, Options, [], Results> : never;

interface FindResults extends OnForm {
  name: 'FindResults';
  exact: ResultsFor<this['subject'], this['payload'], this['options']>;
  widest: IsInSameForm<this['subject'], this['payload'], this['options']> extends true
    ? SameForm<this['subject'], Entry<this['payload']>>
    : ResultsFor<unknown, this['payload'], {}>;
}

// Whether the input is one scalar or a list of them, and the results come in a plain array. Claimed as the constraint, that
// lets a generic method return them as a `SameForm`.
type IsInSameForm<Input, Results, Options> =
  PlaceUnder<Options> | IsSameNow<Options, Results, Entry<Results>[]> extends 'entry' | true
  ? AreScalars<Options, ToArray<Input, AsOptions<Options>>[number]>
  : false;

type ResultsFor<Input, Results, Options> = Input extends unknown
  ? IsAny<Results> extends true
    ? Results
    : (WithoutAxes<Open<Input, Options>> extends never ? never : Entry<Results>) | Many<Results, Batch<Input, Options>>
  : never;

/** The results for a batch of `Items`. A typed array, a tuple or a subclass of `Array` keeps its own type. */
type Many<Results, Items> = Items extends { length: infer Length extends number }
  ? Results extends ArrayBufferView
    ? Results
    : ToArray<Results> extends infer Row extends readonly unknown[]
      ? Sized<Row, Length>
      : never
  : never;

type Sized<Row extends readonly unknown[], Length extends number> = Row extends unknown
  ? Row[number][] extends Row
    ? Row extends unknown[]
      ? VectorOf<Row[number], Length>
      : ReadonlyShaped<Row[number], [Length]>
    : Row
  : never;

/** What a batch function returned, or throws unless it holds `count` results. An array or a typed array is kept. */
export function readResults(returned: unknown, count: number, options: ItemOptions): Row {
  // `isItem` describes the items that go in, not the results.
  const { items, isOne } = isRow(returned)
    ? { items: returned, isOne: false }
    : readBatch(returned, 'the result', { ...options, isItem: undefined });
  if (isOne || items.length !== count) {
    const found = isOne ? 'a scalar' : `${items.length} results`;
    fail('INVALID_RESULT', `fn gave ${found} for ${count} items; return an array with one for each`);
  }
  return items;
}
