import type { Decrement } from '../traits/rows.js';
import type { AnyLengths } from '../traits/shaped.js';
import type { Viewable } from '../traits/view.js';
import type { Collection, Nested, Unkeyed } from './nested.js';

/** The containers with exactly `Rank` axes of `Element`. */
type ExactRank<Element, Rank extends number = 1> = Rank extends 0
  ? Element
  : | readonly ExactRank<Element, Decrement<Rank>>[]
    | (Collection<ExactRank<Element, Decrement<Rank>>> & Unkeyed)
    | Viewable<Element, Readonly<AnyLengths<Rank>>>;

/**
 * A parameter type: an `Item`, or a container of them.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * const tag = (names: OneOrMany<string>) => toArray(names).join('+');
 * tag('cat'); // => 'cat'
 * tag(new Set(['cat', 'dog'])); // => 'cat+dog'
 * ```
 */
export type OneOrMany<Item> = Item | ExactRank<Item>;

/**
 * A parameter type: an `Element`, or containers of them of any rank up to `Rank`. Past rank 8 it is {@link Nested}.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * const height = (matrix: UpToRank<number, 2>) => toMatrix(matrix).length;
 * height(7); // => 1
 * height([1, 2, 3]); // => 3
 * height([[[1]]]); // compile error: is not assignable
 * ```
 */
// The union is written here, not in a conditional type, so that editors and declaration files keep its name.
export type UpToRank<Element, Rank extends number> = Element | ContainersUpTo<Element, Rank>;

type ContainersUpTo<Element, Rank extends number> = Rank extends 0
  ? never
  : number extends Decrement<Rank>
    ? Nested<Element>
    : ExactRank<Element, Rank> | ContainersUpTo<Element, Decrement<Rank>>;
