// One name with a method for each rank, and a knapsack that takes one capacity or many.
import { arrayOf, dispatch, tupleOf } from 'rankwise';

const Vector = arrayOf(Number);
const Matrix = arrayOf(Vector);

// `[]` is both a vector and a matrix; `tupleOf()` says which is meant.
const invert = dispatch('invert')
  .method([Number], (x) => 1 / x)
  .method([Vector], (diagonal) => diagonal.map((x) => 1 / x))
  .method([tupleOf()], (): never[] => [])
  .method([Matrix], (rows) => {
    if (rows.length !== 2 || rows.some((row) => row.length !== 2)) throw new RangeError('Only 2 by 2 is supported.');
    const [[a, b], [c, d]] = rows;
    return [
      [d, -b],
      [-c, a],
    ].map((row) => row.map((x) => x / (a * d - b * c)));
  });

const matrix = [
  [2, 1],
  [1, 1],
];
invert(4); // type: number => 0.25
invert([2, 4]); // type: number[] => [0.5, 0.25]
invert(matrix); // type: number[][] | never[] => [[1, -1], [-1, 2]]
invert(['2']); // compile error: NoMethodFor

class Item {
  constructor(
    readonly weight: number,
    readonly value: number,
  ) {}
}

/** The best value for every whole capacity up to `limit`. */
function bestValues(items: Item[], limit: number): number[] {
  const best = new Array<number>(limit + 1).fill(0);
  for (const { weight, value } of items) {
    for (let room = limit; room >= weight; room--) best[room] = Math.max(best[room], best[room - weight] + value);
  }
  return best;
}

// Many capacities share one table, which looping over the first method would not do.
const knapsack = dispatch('knapsack')
  .method([arrayOf(Item), Number], (items, capacity) => bestValues(items, capacity)[capacity])
  .method([arrayOf(Item), Vector], (items, capacities) => {
    const best = bestValues(items, Math.max(0, ...capacities));
    return capacities.map((capacity) => best[capacity]);
  });

const items = [new Item(2, 3), new Item(3, 4), new Item(4, 8)];
knapsack(items, 6); // type: number => 11
knapsack(items, [1, 5, 9]); // type: number[] => [0, 8, 15]
