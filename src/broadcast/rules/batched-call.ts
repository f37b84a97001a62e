// The types of one call of a `Batched` function.
import type { OneOrManyResult } from '../../forms/batch-results.js';
import type { OrEmptyRecords } from '../../forms/written-records.js';
import type { NoSurplus } from '../../inference/call-parameters.js';
import type { SameForm } from '../../shape/same-form.js';
import type { KeptParameters } from '../arity.js';
import type { BroadcastResult } from '../result/broadcast-result.js';
import type { IsScalarNow } from './kept-items.js';
import type { AtOnce, InPromise, Later } from './promised.js';
import type { Ruled } from './rule.js';

/** The parameters `List`, of which the first also takes an array, for a call with the arguments `Args`. */
export type BatchedParameters<List extends unknown[], Args, Rules> = Rules extends { arity: number }
  ? OneOrList<KeptParameters<List, Rules>>
  : [...OneOrList<List>, ...NoSurplus<List, 0 | 1 | 2, Args>];

type OneOrList<List extends unknown[]> = {
  [Index in keyof List]: Index extends '0' ? List[Index] | readonly Required<List>[Index][] : List[Index];
};

/** What the call returns. Before there is a first argument, or where it is spread, that may have either form. */
export type BatchedResult<Args, Item, Returned, Rules> = Args extends [infer Input, ...unknown[]]
  ? EachTiming<Rules, BatchForm<Rules, OrEmptyRecords<Rules, Input, Item>, Item>, Returned, Rules>
  : EachTiming<Rules, 0 | 0[], Returned, Rules>;

// As the branch of a conditional type, the union is not shown under this name.
type EachTiming<Key, Form, Returned, Rules, Now = AtOnce<Key, Returned>, Promised = Later<Key, Returned>> = [
  Key,
] extends [unknown]
  ? | (Now extends [infer Result] ? OneForEach<Form, Result, Rules> : never)
    | (Promised extends [infer Result] ? InPromise<Key, Returned, OneForEach<Form, Result, Rules>> : never)
  : never;

type OneForEach<Form, Result, Rules> = Rules extends { lengths: false }
  ? BroadcastResult<[Form], Result, Ruled<{ lengths: false }>>
  : SameForm<Form, Result>;

/** The input, with a scalar in the place of each item that may be a container. */
type BatchForm<Key, Input, Item> =
  IsScalarNow<Key, Item> extends true
    ? Input
    : OneOrManyResult<Input, 0[], { isItem: (value: unknown) => value is ListItem<Item> }>;

// Of an item that may be anything, every container is one but an array.
type ListItem<Item> = Item extends readonly unknown[] ? Item : Item & object & { readonly concat?: never };
