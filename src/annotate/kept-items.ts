import type { TakenApart } from '../forms/wrong-items.js';

/** The options under which an `Element` is one item, even one that would be looped over, such as a typed array. */
export type KeepingItems<Element> = [TakenApart<Element, {}>] extends [never]
  ? {}
  : { isItem: (value: unknown) => value is TakenApart<Element, {}> };
