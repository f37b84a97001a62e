// Types for jStat, which has none. annotating-jstat.test-d.ts asserts them with tsd, and this checks them against the library:
//
//     rankwise verify jstat --types annotating-jstat.ts
//
// Of an empty vector, `min` and `max` are `undefined`, and most other statistics `NaN`. `multiply` throws on an empty matrix.
import { createRequire } from 'node:module';
import type { Elementwise, Reduction, WithShapes } from 'rankwise';

type Vector = readonly number[];
type Matrix = readonly Vector[];

/** A matrix of one row comes back as that row, which no rule says. So matrices have an overload of their own. */
type Mapping<Others extends unknown[] = []> = Elementwise<(x: number, ...others: Others) => number, { ranks: [1, 0] }> &
  ((rows: Matrix, ...others: Others) => number[] | number[][]);

type Statistic<Result = number> = Reduction<number, Result, { ranks: 1; axis: false }>;
type OfPairs = WithShapes<'(n),(n)->()', (x: Vector, y: Vector) => number>;

interface JStat {
  abs: Mapping;
  exp: Mapping;
  log: Mapping;
  add: Mapping<[addend: number]>;
  subtract: Mapping<[subtrahend: number]>;
  divide: Mapping<[divisor: number]>;
  pow: Mapping<[exponent: number]>;
  sum: Statistic;
  product: Statistic;
  mean: Statistic;
  median: Statistic;
  range: Statistic;
  variance: Statistic;
  stdev: Statistic;
  min: Statistic<number | undefined>;
  max: Statistic<number | undefined>;
  dot: OfPairs;
  covariance: OfPairs;
  corrcoeff: OfPairs;
  /** A column comes back as a vector. */
  transpose: WithShapes<'(m,n)->(n,m)', (rows: Matrix) => number[] | number[][]>;
  /** The product of one row and one column comes back as a number. */
  multiply: WithShapes<'(n,k),(k,m)->(n,m)', (a: Matrix, b: Matrix) => number | number[][]>;
}

export const jStat = createRequire(import.meta.url)('jstat') as JStat;

jStat.add([1, 2], 10); // type: [number, number] => [11, 12]
jStat.add([[1, 2]], 10); // type: number[] | number[][] => [11, 12]
jStat.min([]); // type: number | undefined => undefined
jStat.multiply([[1, 2]], [[3], [4]]); // type: number | [[number]] => 11
