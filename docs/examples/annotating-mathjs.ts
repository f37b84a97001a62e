// Result types for two of mathjs's functions, with types alone. annotating-mathjs.test-d.ts asserts them with tsd.
import * as math from 'mathjs';
import type {
  BroadcastShape,
  Overloads,
  ReadonlyNestedArray,
  RequireShape,
  ResolvedShape,
  Shaped,
  ShapeOf,
} from 'rankwise';

// mathjs types this call as a vector, but it returns a matrix.
const mistyped = math.dotMultiply([1, 2], [[1], [2]]);
Array.isArray(mistyped[0]); // => true

type Numbers = ReadonlyNestedArray<number>;
type Joint<X, Y> = BroadcastShape<[ShapeOf<X>, ShapeOf<Y>]>;

/** One generic signature gives exact lengths, and refuses shapes that do not fit. */
interface Elementwise {
  <const X extends Numbers, const Y extends Numbers>(
    x: X,
    y: Y & RequireShape<Joint<X, Y>>,
  ): Shaped<number, ResolvedShape<Joint<X, Y>>>;
}

// A library would write these types in its own declaration file. From outside, each takes one cast.
export const dotMultiply = math.dotMultiply as Elementwise;

/** An overload list gives ranks alone, and an editor can step through it. */
export const add = math.add as Overloads<(x: number, y: number) => number>;

dotMultiply([1, 2], [[1], [2]]); // type: [[number, number], [number, number]] => [[1, 2], [2, 4]]
dotMultiply(2, 3); // type: number => 6

add(1, [1, 2]); // type: number[] => [2, 3]
add([1, 2], [[1], [2]]); // type: number[][] => [[2, 3], [3, 4]]
