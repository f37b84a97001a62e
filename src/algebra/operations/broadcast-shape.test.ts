import { expectTypeOf } from 'expect-type';
import {
  type Align,
  type BroadcastShape,
  broadcastShape,
  type Dim,
  dim,
  type RequireShape,
  type ResolvedShape,
  type Shape,
  type ShapeMismatch,
} from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

const n = (length: number) => length;
const batch = dim('batch', 8);

test('literal shapes stretch, in any number and from either end', () => {
  expectTyped(broadcastShape([[2, 1], [3]])).toBe<[2, 3]>([2, 3]);
  expectTyped(broadcastShape([[3], [0, 1]])).toBe<[0, 3]>([0, 3]);
  expectTyped(broadcastShape([[5, 1, 1], [4, 1], [], [3]])).toBe<[5, 4, 3]>([5, 4, 3]);
  expectTyped(broadcastShape([])).toBe<[]>([]);
  expectTyped(broadcastShape([[2], [1, 3]], 'leading')).toBe<[2, 3]>([2, 3]);
  expectTyped(broadcastShape([[2], [1, 1]], declared<Align>('leading'))).toBe<[2, 1] | [1, 2]>([2, 1]);
  expectTyped(broadcastShape([[2], [1, 1]], declared<'leading' | undefined>(undefined))).toBe<[2, 1] | [1, 2]>([1, 2]);
});

test('the result is a new array', () => {
  const shape = [2, 3];
  expect(broadcastShape([shape])).not.toBe(shape);
});

test('an unknown length yields to a literal, and a Dim is kept only where it is certain', () => {
  expectTyped(broadcastShape([[n(1)], [3]])).toBe<[3]>([3]);
  expectTyped(broadcastShape([[3], [n(1)]])).toBe<[3]>([3]);
  expectTyped(broadcastShape([[1], [n(4)]])).toBe<[number]>([4]);
  expectTyped(broadcastShape([[batch, 1], [3]])).toBe<[Dim<'batch'>, 3]>([batch, 3]);
  expectTyped(broadcastShape([[batch], [batch]])).toBe<[Dim<'batch'>]>([batch]);
  expectTyped(broadcastShape([[batch], [n(8)]])).toBe<[number]>([8]);
  expectTyped(broadcastShape([[n(8)], [batch]])).toBe<[number]>([8]);
  expectTyped(broadcastShape([[batch], [8]])).toBe<[8]>([8]);
  // @ts-expect-error cannot broadcast [batch] with [time]
  broadcastShape([[batch], [dim('time', 8)]]);
});

test('an unknown rank keeps the axes that are known', () => {
  const unknown = declared<number[]>([2, 1]);
  const pixels = declared<[...number[], 3]>([2, 3]);
  expectTyped(broadcastShape([unknown, [3]])).toBe<[...number[], 3]>([2, 3]);
  expectTyped(broadcastShape([unknown, unknown])).toBe<number[]>([2, 1]);
  expectTyped(broadcastShape([[2, 1], pixels])).toBe<[...number[], 2, 3]>([2, 3]);
  expectTyped(broadcastShape([unknown, [2]], 'leading')).toBe<[2, ...number[]]>([2, 1]);
  expectTyped(broadcastShape(declared<Shape[]>([[2], [1]]))).toBe<number[]>([2]);
  expectTyped(broadcastShape([declared<any>([2, 1]), [3]])).toBe<[...number[], 3]>([2, 3]);
  expectTyped(broadcastShape(declared<any>([[2]]))).toBe<number[]>([2]);
  expectTypeOf<BroadcastShape<[[1], [any]]>[0]>().not.toEqualTypeOf<1>();
  expectTypeOf<BroadcastShape<[[any, 3], [1, 2]]>>().toExtend<ShapeMismatch>();
  expectTypeOf<BroadcastShape<[[2, 3?], [1]]>>().toEqualTypeOf<[2] | [2, 3]>();
  // @ts-expect-error cannot broadcast [..., 3] with [2]
  expectFailure(() => broadcastShape([pixels, [2]]), 'SHAPE_MISMATCH');
});

test('unions distribute, and members that fail drop out', () => {
  expectTyped(broadcastShape([declared<[2] | [3]>([3]), [3]])).toBe<[3]>([3]);
  expectTyped(broadcastShape([[1, 1], declared<[2, 3] | [4, 5]>([2, 3])])).toBe<[2, 3] | [4, 5]>([2, 3]);
  expectTyped(broadcastShape([declared<[] | [2, 1]>([]), [3]])).toBe<[3] | [2, 3]>([3]);
  expectTyped(broadcastShape([[declared<1 | 2 | 3>(1)], [declared<3 | 4>(4)]])).toBe<[3 | 4]>([4]);
  // @ts-expect-error cannot broadcast [2] with [4]
  expectFailure(() => broadcastShape([declared<[2] | [3]>([3]), [4]]), 'SHAPE_MISMATCH');
});

test('a mismatch has one message, and passes through', () => {
  const message = 'cannot broadcast [3] with [2]; aligned lengths must be equal or 1';
  type Mismatch = BroadcastShape<[[3], [2]]>;
  expectTypeOf<Mismatch>().toEqualTypeOf<ShapeMismatch<typeof message>>();
  expectTypeOf<BroadcastShape<[Mismatch, [1]]>>().toEqualTypeOf<Mismatch>();
  expectTypeOf<BroadcastShape<[[1], [4], Mismatch]>>().toEqualTypeOf<Mismatch>();
  // @ts-expect-error cannot broadcast [3] with [2]
  expectFailure(() => broadcastShape([[3], [2]]), 'SHAPE_MISMATCH', message);
});

test('bad input is refused', () => {
  for (const length of [-1, 1.5, NaN]) expectFailure(() => broadcastShape([[length]]), 'INVALID_SHAPE', `[${length}]`);
  expectFailure(() => broadcastShape(declared<any>(3)), 'INVALID_ARGUMENT', 'shapes is 3; use an array');
  expectFailure(() => broadcastShape([], declared<any>('left')), 'INVALID_ARGUMENT', 'left', "'leading'");
});

interface Tensor<S extends Shape> {
  shape: S;
}

function add<A extends Shape, B extends Shape>(
  a: Tensor<A>,
  b: Tensor<B> & RequireShape<BroadcastShape<[A, B]>>,
): Tensor<ResolvedShape<BroadcastShape<[A, B]>>> {
  return { shape: broadcastShape<[A, B]>([a.shape, b.shape]) };
}

const tensor = <const S extends number[]>(...shape: S): Tensor<S> => ({ shape });

test('the gate rejects what must fail, and lets generic callers through', () => {
  const chain = <A extends Shape, B extends Shape>(a: Tensor<A>, b: Tensor<B>) => add(add(a, b), a);
  expectTyped(chain(tensor(2, 1), tensor(3)).shape).toBe<[2, 3]>([2, 3]);
  const twice = <A extends Shape>(a: A) => broadcastShape([broadcastShape([a, [3]]), [2, 1]]);
  expectTyped(twice(tensor(1).shape)).toBe<[2, 3]>([2, 3]);
  const biased = <M extends number, N extends number>(x: Tensor<[M, N]>, bias: Tensor<[N]>): Tensor<[M, N]> =>
    add(bias, add(add(x, x), bias));
  expectTyped(biased(tensor(2, 3), tensor(3)).shape).toBe<[2, 3]>([2, 3]);
  const loose = <M extends number, N extends number>(a: Tensor<[M]>, b: Tensor<[N]>) => add(a, b);
  expectTyped(loose(tensor(1), tensor(3)).shape).toBe<[3]>([3]);
  // @ts-expect-error cannot broadcast [3] with [2]
  expectFailure(() => add(tensor(3), tensor(2)), 'SHAPE_MISMATCH');
});
