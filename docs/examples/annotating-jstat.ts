// Types for jStat, which has none, and does not broadcast as NumPy does: it takes vectors and matrices only, and gives a
// vector in place of a matrix of one row. annotating-jstat.test-d.ts asserts them with tsd.
import { createRequire } from 'node:module';
import type {
  MatmulShape,
  PermuteShape,
  ReduceAlong,
  RequireShape,
  ResolvedShape,
  Shape,
  Shaped,
  ShapeOf,
  SignatureShape,
} from 'rankwise';

type Vector = readonly number[];
type Matrix = readonly Vector[];

/** A matrix of one row comes back as that row. An unknown number of rows may be 1. */
type Unwrapped<S> = S extends [infer Rows, infer Columns extends number]
  ? (1 extends Rows ? [Columns] : never) | (Rows extends 1 ? never : S)
  : S;

/** A product of one row and one column comes back as a number. */
type Collapsed<S> = S extends Shape ? ([1, 1] extends S ? [] : never) | Exclude<S, [1, 1]> : never;

type Numbers<S> = Shaped<number, ResolvedShape<S>>;

type Mapping<Others extends unknown[] = []> = <const T extends Vector | Matrix>(
  values: T,
  ...others: Others
) => Numbers<Unwrapped<ShapeOf<T>>>;

type Statistic = (values: Vector) => number;

type OfPairs = <const X extends Vector, const Y extends Vector>(
  this: RequireShape<SignatureShape<'(n),(n)->()', [ShapeOf<X>, ShapeOf<Y>]>>,
  x: X,
  y: Y,
) => number;

/** A statistic of each column; but of a lone row, if that is all there is. */
type ByColumn<T extends Matrix> = () =>
  (1 extends T['length'] ? number : never) | (T['length'] extends 1 ? never : ReduceAlong<T, 0, number>);

type Statistics = 'sum' | 'product' | 'mean' | 'median' | 'min' | 'max' | 'range' | 'variance' | 'stdev';

interface JStat extends Record<Statistics, Statistic> {
  <const T extends Matrix>(rows: T): Record<Statistics, ByColumn<T>>;
  abs: Mapping;
  exp: Mapping;
  log: Mapping;
  add: Mapping<[addend: number]>;
  subtract: Mapping<[subtrahend: number]>;
  divide: Mapping<[divisor: number]>;
  pow: Mapping<[exponent: number]>;
  dot: OfPairs;
  covariance: OfPairs;
  corrcoeff: OfPairs;
  transpose<const T extends Matrix>(rows: T): Numbers<Unwrapped<PermuteShape<ShapeOf<T>>>>;
  multiply<const A extends Matrix, const B extends Matrix>(
    a: A,
    b: B & RequireShape<MatmulShape<ShapeOf<A>, ShapeOf<B>>>,
  ): Numbers<Collapsed<MatmulShape<ShapeOf<A>, ShapeOf<B>>>>;
}

export const jStat = createRequire(import.meta.url)('jstat') as JStat;

jStat.add([[1], [2]], 10); // type: [[number], [number]] => [[11], [12]]
jStat.add([[1, 2]], 10); // type: [number, number] => [11, 12]
jStat([
  [1, 2],
  [3, 4],
]).mean(); // type: [number, number] => [2, 3]
jStat.multiply([[1, 2]], [[3], [4]]); // type: number => 11
