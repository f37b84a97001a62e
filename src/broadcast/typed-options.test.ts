import { type Jit, jit, lift, type Lifted, type LiftOptions, type NestedArray, type SignatureLifted } from 'rankwise';
import { expect, test } from 'vitest';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

const twice = (x: number) => x * 2;
const count = (row: number[]) => row.length;

test('options that bear on no type need not be named', () => {
  const fast = lift(twice, { jit });
  const plain: Lifted<typeof twice> = fast;
  const named: Lifted<typeof twice, { jit: Jit }> = fast;
  const leading: Lifted<typeof twice, { align: 'leading' }> = lift(twice, { align: 'leading', jit, limit: 9 });
  const counted: SignatureLifted<'(n)->()', typeof count> = lift('(n)->()', count, { jit });
  for (const double of [plain, named]) expectTyped(double([1])).toBe<[number]>([2]);
  expectTyped(leading([1])).toBe<[number]>([2]);
  expectTyped(counted([[1]])).toBe<[number]>([1]);
});

test('the others must be', () => {
  const kind = (value: unknown) => typeof value;
  const isList = (value: unknown): value is number[] => Array.isArray(value);
  // @ts-expect-error is not assignable to type 'Lifted<
  const aligned: Lifted<typeof Math.max> = lift(Math.max, { align: 'leading', jit });
  // @ts-expect-error is not assignable to type 'Lifted<
  const guarded: Lifted<typeof kind> = lift(kind, { isItem: isList });
  // @ts-expect-error is not assignable to type 'SignatureLifted<
  const emptied: SignatureLifted<'(n)->()', typeof count> = lift('(n)->()', count, { empty: 'cell' });
  expect([aligned(1), guarded([1]), emptied([1])]).toEqual([1, 'object', 1]);
});

test('options whose type leaves whole and arity open give a result for either', () => {
  const size = (value: number | number[]) => [value].flat().length;
  const sized = (options: Pick<LiftOptions, 'whole' | 'arity' | 'jit'>) => lift(size, options);
  expectTyped(sized({})([1, 2])).toBe<NestedArray<number>>([1, 1]);
  expectTyped(sized({ whole: [0] })([1, 2])).toBe<NestedArray<number>>(2);
  expectTyped(lift(twice, declared<LiftOptions>({ jit }))(1)).toBe<number>(2);
  const doubled: NestedArray<number | ArrayBufferView> = lift(twice, declared<LiftOptions | undefined>({}))([1]);
  expect(doubled).toEqual([2]);
});
