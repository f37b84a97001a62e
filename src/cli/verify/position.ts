import type { Item } from '../calls/items.js';

/** An item that a parameter takes, and the ranks at which it does. */
export interface Choice {
  item: Item;
  ranks: number[];
}

/** What one parameter takes. It has no `choices` if no item can be made for it. */
export interface Position {
  choices: Choice[];
  /** The parameter as it is declared: `x: number`. */
  declared: string;
  /** For the number of an axis: whether the type refuses an axis that the array lacks. */
  axis?: 'checked' | 'unchecked';
}
