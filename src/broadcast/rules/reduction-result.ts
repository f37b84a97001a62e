import type { Nameless } from '../../compiler/tuning/nameless.js';
import type { ReduceAlong } from '../../forms/reduce-along.js';
import type { OrEmptyRecords } from '../../forms/written-records.js';
import type { Option, OrUnset } from '../../inference/optional.js';
import type { ItemOptions } from '../../traits/item-options.js';
import type { BroadcastResult } from '../result/broadcast-result.js';
import type { KeepingItems } from './kept-items.js';
import type { IsRefusedAsNegative, WithoutAxis, ArgumentAt } from './reduction-parameters.js';
import type { Ruled } from './rule.js';

/** What a reduction returns for the arguments `Args`. */
export type ReductionResult<Args, Element, Result, Rules> = ReducedByRules<
  OrEmptyRecords<Args, ArgumentAt<Args, '0'>, Element>,
  Rules extends WithoutAxis ? undefined : ArgumentAt<Args, '1'>,
  KeepsAxis<ArgumentAt<Args, '2'>, Rules>,
  Element,
  Result,
  Rules
>;

type KeepsAxis<Third, Rules> = Rules extends { arity: 0 | 1 | 2 }
  ? false
  : Rules extends { keepDims: infer Key extends string }
    ? Option<Third, Key>
    : Rules extends { keepDims: true }
      ? OrUnset<Third>
      : false;

type ReducedByRules<T, Axis, Keeps, Element, Result, Rules> = Nameless<
  Axis extends undefined
    ? AlongEveryAxis<T, Keeps, KeepingItems<Rules, Element>, Result, Rules>
    : IsRefusedAsNegative<Axis, Rules> extends true
      ? never
      : Rules extends { lengths: false }
        ? BroadcastResult<
            [Along<T, Axis & number, Keeps, KeepingItems<Rules, Element>, 0>],
            Result,
            Ruled<{ lengths: false }>
          >
        : Along<T, Axis & number, Keeps, KeepingItems<Rules, Element>, Result>
>;

type AlongEveryAxis<T, Keeps, Options extends ItemOptions, Result, Rules> = Nameless<
  Keeps extends true
    ? BroadcastResult<[T], Result, Options & Ruled<{ lengths: Rules extends { lengths: false } ? false : 1 }>>
    : Result
>;

type Along<T, Axis extends number, Keeps, Options extends ItemOptions, Result> = Nameless<
  Keeps extends true
    ? ReduceAlong<T, Axis, Result, Options & { keepDims: true }>
    : ReduceAlong<T, Axis, Result, Options>
>;
