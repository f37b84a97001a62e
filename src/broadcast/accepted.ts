// What one parameter of a lifted or annotated function accepts, as the editor and errors show it.
import type { Nested } from '../forms/nested.js';
import type { AnyLengths, ReadonlyNestedArray, ReadonlyShaped, Shaped } from '../traits/shaped.js';

/** What a function loops over: any `'containers'`, or only plain `'arrays'`. */
export type Takes = 'containers' | 'arrays';

/** An `Element` in the `Kinds` of container, at the `Ranks`. */
export type Nesting<Element, Kinds, Ranks extends number> = Kinds extends 'arrays'
  ? number extends Ranks
    ? ReadonlyNestedArray<Element>
    : ReadonlyShaped<Element, AnyLengths<Ranks>>
  : Nested<Element>;

/** The commonest of those, spelled out. */
export type CommonForms<Element, Ranks extends number> = number extends Ranks
  ? Element | Element[] | Element[][]
  : Shaped<Element, AnyLengths<Ranks>>;
