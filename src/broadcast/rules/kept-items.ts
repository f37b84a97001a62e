import type { IsAssignableNow, IsNothingNow } from '../../compiler/now.js';
import type { IfScalar } from '../../traits/generic/stage-of.js';
import type { IsScalar } from '../../traits/is-scalar.js';

/** The options under which an `Element` is one item, even one that would be looped over, such as a typed array. */
export type KeepingItems<Key, Element> = true extends
  IsScalarNow<Key, Element> | IsNothingNow<Key, SureContainers<Element>>
  ? {}
  : { isItem: (value: unknown) => value is SureContainers<Element> };

/** Whether an `Element` is sure to be a scalar. A type parameter is judged by its constraint. */
export type IsScalarNow<Key, Element> = IsAssignableNow<Key, IfScalar<Element, true, false>, true>;

type SureContainers<Element> = Element extends unknown ? (IsScalar<Element> extends false ? Element : never) : never;
