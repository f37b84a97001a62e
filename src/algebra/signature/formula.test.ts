import { lift, type Maximum, type Minimum, minus, type Plus, signatureShape, type Sym } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, n, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('an output may compute its length', () => {
  expectTyped(signatureShape('(m),(n)->(m+n-1, n/2+1, 2*m/3*n)', [[4], [5]])).toBe<[8, 3, 10]>([8, 3, 10]);
  expectTyped(signatureShape('(n)->(n-1)', [[b, t]])).toBe<[Sym<'b'>, Sym<'t-1'>]>([b, minus(t, 1)]);
  expectTyped(signatureShape('(n)->(1-n+4)', [[3]])).toBe<[2]>([2]);
  expectTyped(signatureShape('(n)->(n-1)', [[n(3)]])).toBe<[number]>([2]);
});

// prettier-ignore
test('so may that of a lifted function', () => {
  const twice = lift('(n)->(2*n)', (xs: number[]) => [...xs, ...xs]);
  expectTyped(twice([1, 2])).toBe<[number, number, number, number]>([1, 2, 1, 2]);
  expectFailure(() => lift('(n)->(n-1)', (xs: number[]) => xs)([1, 2]), 'INVALID_RESULT', 'needs n-1 = 1');
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error the output length n-4 is no whole number from 0
  expectFailure(() => signatureShape('(n)->(n-4)', [[3]]), 'SHAPE_MISMATCH', 'the output length n-4 is no whole number from 0');
  // @ts-expect-error the output length 4/n is no whole number from 0
  expectFailure(() => signatureShape('(n)->(4/n)', [[0]]), 'SHAPE_MISMATCH', 'the output length 4/n is no whole number from 0');
  // @ts-expect-error invalid signature
  expectFailure(() => signatureShape('(n-1)->(n)', [[3]]), 'INVALID_PATTERN', 'invalid signature');
  // @ts-expect-error k+1
  expectFailure(() => signatureShape('(n)->(k+1)', [[3]]), 'INVALID_PATTERN', 'k+1');
});

// prettier-ignore
test('min and max give the shapes of a singular value decomposition', () => {
  const svd = '(m,n)->(m,min(m,n)),(min(m, n)), (min(m,n),n)';
  expectTyped(signatureShape(svd, [[8, 5, 3]])).toBe<[[8, 5, 3], [8, 3], [8, 3, 3]]>([[8, 5, 3], [8, 3], [8, 3, 3]]);
  expectTyped(signatureShape('(m,n)->(min(m,n),max(m,n))', [[5, 3]])).toBe<[3, 5]>([3, 5]);
  expectTyped(signatureShape('(m,n)->(min(m,n))', [[t, t]])).toBe<[Sym<'t'>]>([t]);
  expectTyped(signatureShape('(m,n)->(min(m,n))', [[b, t]])).toBe<[number]>([2]);
  expectTyped(signatureShape('(m),(n)->(max(m,n)-min(m,n)+1, 2*min(m+1,max(n,9)))', [[3], [5]])).toBe<[3, 8]>([3, 8]);
  expectTyped(signatureShape('(n)->(max(n-4,0))', [[3]])).toBe<[0]>([0]);
  expectTyped(signatureShape('(min,max)->(max,min(min,max))', [[3, 4]])).toBe<[4, 3]>([4, 3]);

  const diagonal = lift('(m,n)->(min(m,n))', (rows: number[][]) => rows.flatMap((row, index) => row[index] ?? []));
  expectTyped(diagonal([[1, 2, 3], [4, 5, 6]])).toBe<[number, number]>([1, 5]);
  const both = lift('(m,n)->(min(m,n)),()', (rows: number[][]): [number[], number] => [diagonal(rows), rows.length]);
  expectTyped(both([[1, 2, 3], [4, 5, 6]])).toBe<[[number, number], number]>([[1, 5], 2]);
});

// prettier-ignore
test('a call of min or max that must fail does not compile', () => {
  // @ts-expect-error expected ',' at '))'
  expectFailure(() => signatureShape('(n)->(min(n))', [[3]]), 'INVALID_PATTERN', "expected ',' at '))'");
  // @ts-expect-error expected ')' at ',1))'
  expectFailure(() => signatureShape('(n)->(min(n,2,1))', [[3]]), 'INVALID_PATTERN', "expected ')' at ',1))'");
  // @ts-expect-error the output length min(n-4,1)+9 is no whole number from 0
  expectFailure(() => signatureShape('(n)->(min(n-4,1)+9)', [[3]]), 'SHAPE_MISMATCH', 'the output length min(n-4,1)+9 is no whole number from 0');
});

// prettier-ignore
test('on type parameters, min and max resolve inside the function', () => {
  const svd = <M extends number, N extends number>(x: [M, N]): [[M, Minimum<N, M>], [Plus<Maximum<M, 4>, 1>]] =>
    signatureShape('(m,n)->(m,min(m,n)),(max(m,4)+1)', [x]);
  expectTyped(svd([5, 3])).toBe<[[5, 3], [6]]>([[5, 3], [6]]);
  expectTyped(svd([t, b])).toBe<[[Sym<'t'>, number], [number]]>([[t, 2], [5]]);
});
