import type { IsScalar } from '../traits/is-scalar.js';

/** The options under which an `Element` is one item, even one that would be looped over, such as a typed array. */
export type KeepingItems<Element> = [SureContainers<Element>] extends [never]
  ? {}
  : { isItem: (value: unknown) => value is SureContainers<Element> };

type SureContainers<Element> = Element extends unknown ? (IsScalar<Element> extends false ? Element : never) : never;
