import type { InOneStep } from '../compiler/bound.js';
import type { InBox, UnboxNow } from '../compiler/now.js';
import type { Answer } from '../compiler/staged.js';
import type { Inline } from '../inference/hint.js';
import type { NotACallback } from '../inference/not-a-callback.js';
import type { MaxTypeDepth } from '../limits.js';
import type { ElementOf, ItemsIn } from '../shape/element-of.js';
import type { FormStage, OnForm } from '../shape/generic/by-form.js';
import { mapItems } from '../shape/read/depth.js';
import { depthOf } from '../shape/read/layout.js';
import { createReader } from '../shape/read/reader.js';
import { checkResultSize } from '../shape/read/result-size.js';
import { type AsOptions, checkItemOptions, type ItemOptions } from '../traits/item-options.js';
import { isObject } from '../traits/members.js';
import type { IsRecursive, Leaf, Open } from '../traits/open.js';
import type { IsMappable } from '../traits/rows.js';
import type { NestedArray, Shaped, VectorOf } from '../traits/shaped.js';
import type { View } from '../traits/view.js';

/**
 * A promise of the form of a `T`, with every element awaited.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * type Rows = AwaitAll<Promise<number>[][]>; // type: Promise<number[][]>
 * ```
 */
export type AwaitAll<T, Options extends ItemOptions | undefined = {}> = Promise<AwaitedForm<T, Options>>;

/**
 * What an {@link AwaitAll} resolves to. The compiler shows it where `T` is generic.
 *
 * @remarks You need not write this type. It is exported only so that declaration files and errors can name it.
 * @category Declaration files
 *
 * @example
 * ```ts
 * type Pair = AwaitedForm<[Promise<number>, string]>; // type: [number, string]
 * ```
 */
// Never early: a type parameter that is a scalar may still be a promise.
export type AwaitedForm<T, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options, [], never> extends infer Stage ? Answer<AwaitEach, Stage, T, Options> : never;

interface AwaitEach extends OnForm {
  name: 'AwaitEach';
  exact: AwaitedOpened<Open<this['subject'], this['options']>, this['options'], []>;
  keepsItems: true;
  elements: AwaitedElements<this['subject'], this['options']>;
  widest: NestedArray<this['elements']>;
}

// The box keeps the compiler from seeking the constraint of the elements where this is declared.
type AwaitedElements<T, Options> = Awaited<InOneStep<UnboxNow<Options, InBox<ElementOf<T, AsOptions<Options>>>>>>;

type AwaitedOpened<Opened, Options, Depth extends unknown[]> = Opened extends unknown[]
  ? AwaitedRow<Opened, Options, Depth>
  : Opened extends View<infer Element, infer S>
    ? Shaped<Awaited<Element>, S>
    : Opened extends Leaf<infer Item>
      ? Awaited<Item>
      : never;

type AwaitedRow<Row extends unknown[], Options, Depth extends unknown[]> = true extends
  IsRecursive<Row> | (Depth['length'] extends MaxTypeDepth ? true : false)
  ? VectorOf<NestedArray<Awaited<ItemsIn<Row[number], Options>>>, Row['length']>
  : IsMappable<Row> extends true
    ? { [Index in keyof Row]: AwaitedOpened<Open<Row[Index], Options>, Options, [...Depth, 0]> }
    : VectorOf<AwaitedOpened<Open<Row[number], Options>, Options, [...Depth, 0]>, Row['length']>;

/**
 * Awaits every element of a value, which may be ragged, and gives them in its form, in new arrays. Like `Promise.all`, it
 * rejects as soon as one element does, and it rejects where other functions would throw.
 *
 * @signature `awaitAll<T>(value: T, options?: ItemOptions): AwaitAll<T>`
 * @param value - Promises or other values, in containers of any depth.
 * @param options - `isItem`, `empty` and `limit`.
 * @returns A promise of the results, in the form of `value`.
 * @throws Nothing at once. The promise rejects with the first element that does, or with `TOO_DEEP`, `TOO_LARGE` or
 *   `TOO_LONG`.
 * @category Forms
 *
 * @example
 * ```ts
 * const length = lift(async (word: string) => word.length);
 * await awaitAll(length([['a'], ['bc', 'def']])); // type: [[number], [number, number]] => [[1], [2, 3]]
 * ```
 */
export function awaitAll<T, Options extends ItemOptions | undefined = {}>(
  this: NotACallback<Options>,
  ...args: [value: Inline<T>] | [value: Inline<T>, options: Options]
): AwaitAll<T, Options>;
export async function awaitAll(value: unknown, given?: ItemOptions): Promise<unknown> {
  const options = checkItemOptions(given);
  const layout = createReader(options)(value, 'the value');
  checkResultSize(layout, options);
  // The form is copied at once, since the caller may change the value while this waits.
  const items: unknown[] = [];
  const form = mapItems(layout.data, depthOf(layout), (item) => items.push(item));
  await awaitInPlace(items);
  let next = 0;
  return mapItems(form, depthOf(layout), () => items[next++]);
}

/** Replaces each item with its awaited value. In V8, `Promise.all` never finishes on more than 2^21 entries. */
function awaitInPlace(items: unknown[]): Promise<void> {
  return new Promise((resolve, reject) => {
    let pending = 0;
    items.forEach((item, index) => {
      if (!isObject(item)) return;
      pending++;
      Promise.resolve(item).then((value) => {
        items[index] = value;
        if (--pending === 0) resolve();
      }, reject);
    });
    if (pending === 0) resolve();
  });
}
