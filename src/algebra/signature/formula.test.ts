import { lift, minus, signatureShape, type Sym } from 'rankwise';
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
