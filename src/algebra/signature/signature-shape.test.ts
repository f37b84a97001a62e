import { expectTypeOf } from 'expect-type';
import { type Dim, dim, type Shape, type ShapeMismatch, type SignatureShape, signatureShape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

const n = (length: number) => length;
const batch = dim('batch', 8);
const DOT = '(n),(n)->()';
const MATMUL = '(n?,k),(k,m?)->(n?,m?)';

// prettier-ignore
test('core axes bind and outer axes broadcast', () => {
  expectTyped(signatureShape(DOT, [[5, 1, 3], [4, 3]])).toBe<[5, 4]>([5, 4]);
  expectTyped(signatureShape(' ( rows ,\tc_2 ) , () -> (c_2, 2) ', [[0, 3], [7]])).toBe<[7, 3, 2]>([7, 3, 2]);
  expectTyped(signatureShape('(_),(_)->()', [[2], [5, 3]])).toBe<[5]>([5]);
  // @ts-expect-error argument 2 needs length 3, not 4
  expectFailure(() => signatureShape('(3),(3)->(3)', [[3], [4]]), 'SHAPE_MISMATCH', 'argument 2 needs length 3, not 4');
  // @ts-expect-error argument 1 needs n = 2, not 3
  expectFailure(() => signatureShape('(n,n)->()', [[2, 3]]), 'SHAPE_MISMATCH', 'argument 1 needs n = 2, not 3');
  // @ts-expect-error to [3], []; argument 2 needs more axes
  expectFailure(() => signatureShape(DOT, [[3], []]), 'SHAPE_MISMATCH', 'to [3], []; argument 2 needs more axes');
  // @ts-expect-error to nothing; the number of arguments must be 2
  expectFailure(() => signatureShape(DOT, []), 'SHAPE_MISMATCH', 'to nothing; the number of arguments must be 2');
  expectFailure(() => signatureShape(DOT, [[-1], [n(1)]]), 'INVALID_SHAPE');
});

test('an optional axis that one argument lacks is absent from all', () => {
  expectTyped(signatureShape(MATMUL, [[3], [3]])).toBe<[]>([]);
  expectTyped(signatureShape('(n?),(n?)->(n?,2)', [[3], []])).toBe<[3, 2]>([3, 2]);
  expectTyped(signatureShape('(a?,b?)->(b?,1,a?)', [[3]])).toBe<[3, 1]>([3, 1]);
  expectTyped(signatureShape('(_?),(_?)->()', [[3], []])).toBe<[]>([]);
});

test('a typo is pointed at', () => {
  // @ts-expect-error expected ',' or ')' at '->()'
  expectFailure(() => signatureShape('(n->()', [[1]]), 'INVALID_PATTERN', "expected ',' or ')' at '->()'");
  // @ts-expect-error expected ',' or '->' at the end
  expectFailure(() => signatureShape('(n)', [[1]]), 'INVALID_PATTERN', "expected ',' or '->' at the end");
  // @ts-expect-error expected 'n?' as before at 'n)'
  expectFailure(() => signatureShape('(n?)->(n)', [[1]]), 'INVALID_PATTERN', "expected 'n?' as before at 'n)'");
  expectFailure(() => signatureShape(declared<any>(3), [[1]]), 'INVALID_ARGUMENT', 'use a string');
});

test('an output axis needs a length', () => {
  // @ts-expect-error output axis m of '(n)->(m)' has no length
  expectFailure(() => signatureShape('(n)->(m)', [[1]]), 'INVALID_PATTERN', "axis m of '(n)->(m)' has no length");
  // @ts-expect-error output axis _
  expectFailure(() => signatureShape('(_)->(_)', [[1]]), 'INVALID_PATTERN', 'output axis _');
});

// prettier-ignore
test('what is unknown widens, and what is known is kept', () => {
  const rows = declared<[...number[], 3]>([2, 3]);
  expectTyped(signatureShape('(n),(n)->(n)', [[batch, n(3)], [3]])).toBe<[Dim<'batch'>, 3]>([batch, 3]);
  expectTyped(signatureShape('(n),(n)->(n)', [[n(8)], [batch]])).toBe<[Dim<'batch'>]>([batch]);
  expectTyped(signatureShape('(n)->(n,n)', [rows])).toBe<[...number[], 3, 3]>([2, 3, 3]);
  expectTyped(signatureShape(MATMUL, [rows, [3, 4]])).toBe<[4] | [...number[], number, 4]>([2, 4]);
  expectTyped(signatureShape(DOT, [declared<any>([2, 3]), [3]])).toBe<number[]>([2]);
  expectTyped(signatureShape(DOT, declared<[2, 3][]>([[2, 3], [2, 3]]))).toBe<[2]>([2]);
  expectTyped(signatureShape(declared<string>(DOT), [[3], [3]])).toBe<number[]>([]);
  expectTyped(signatureShape(declared<any>(DOT), [[3], [3]])).toBe<number[]>([]);
  expectTyped(signatureShape(DOT, [declared<[2] | [5, 3]>([5, 3]), [3]])).toBe<[5]>([5]);
  expectTyped(signatureShape(declared<'(n)->()' | '(n)->(n)'>('(n)->()'), [[3]])).toBe<[] | [3]>([]);
  expectTypeOf<SignatureShape<typeof DOT, [[3], ShapeMismatch<'earlier'>]>>().toEqualTypeOf<ShapeMismatch<'earlier'>>();
});

test('generic callers compile', () => {
  const dot = <A extends Shape, B extends Shape>(a: A, b: B) => signatureShape(DOT, [a, b]);
  expectTyped(dot<[2, 3], [3]>([2, 3], [3])).toBe<[2]>([2]);
  const product = <M extends number, K extends number>(a: [M, K], b: [K]): [M] => signatureShape(MATMUL, [a, b]);
  expectTyped(product([2, 3], [3])).toBe<[2]>([2]);
});
