import { type Dim, dim, einsumShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

const batch = dim('batch', 8);
const two = declared<number>(2);

test('takes an explicit output, with spaces anywhere between labels', () => {
  expectTyped(
    einsumShape(' i j , jk -> k i', [
      [2, 3],
      [3, 4],
    ]),
  ).toBe<[4, 2]>([4, 2]);
  expectTyped(einsumShape('iji->ij', [[2, 3, 2]])).toBe<[2, 3]>([2, 3]);
});

test('an implicit output is the ellipsis and then the lone labels, capitals first', () => {
  expectTyped(
    einsumShape('b...jZ,ja', [
      [2, 9, 3, 4],
      [3, 5],
    ]),
  ).toBe<[9, 4, 5, 2]>([9, 4, 5, 2]);
});

test('lengths broadcast between operands, and not along a diagonal', () => {
  expectTyped(
    einsumShape('...i,...i->...i', [
      [4, 1, 1],
      [5, 3],
    ]),
  ).toBe<[4, 5, 3]>([4, 5, 3]);
  // @ts-expect-error 'i' is both 1 and 3
  expectFailure(() => einsumShape('ii', [[1, 3]]), 'SHAPE_MISMATCH', "'i' is both 1 and 3");
});

test('unknown lengths and names combine as they do in a broadcast', () => {
  expectTyped(
    einsumShape('bi,bi->bi', [
      [batch, two],
      [batch, 2],
    ]),
  ).toBe<[Dim<'batch'>, 2]>([batch, 2]);
  expectTyped(einsumShape('b,b->b', [[batch], [two * 4]])).toBe<[number]>([8]);
  expectTyped(einsumShape('bb->b', [[batch, two * 4]])).toBe<[Dim<'batch'>]>([batch]);
  // @ts-expect-error 'b' is both batch and time
  expectFailure(() => einsumShape('b,b', [[batch], [dim('time', 3)]]), 'SHAPE_MISMATCH');
});

test('the pattern gives the rank that the shapes do not', () => {
  expectTyped(einsumShape('ij->ji', [declared<[...number[], 3]>([2, 3])])).toBe<[3, number]>([3, 2]);
  expectTyped(einsumShape('i,j', declared<Shape[]>([[2], [3]]))).toBe<[number, number]>([2, 3]);
  expectTyped(einsumShape('...ij->...ji', [declared<[...number[], 3]>([2, 3])])).toBe<[...number[], 3, number]>([3, 2]);
  expectTyped(einsumShape(declared<string>('ji'), [[2, 3]])).toBe<number[]>([3, 2]);
});

test('a malformed pattern does not compile, and throws', () => {
  // @ts-expect-error invalid pattern 'ij- >i' at '- >i'; use letters
  expectFailure(() => einsumShape('ij- >i', [[2, 3]]), 'INVALID_PATTERN', "at '- >i'");
  // @ts-expect-error at 'z'; an output label must be in an input, and appear once
  expectFailure(() => einsumShape('ij->iz', [[2, 3]]), 'INVALID_PATTERN', "at 'z'");
});

test('shapes that do not fit do not compile, and throw', () => {
  const left = [2, 3] as const;
  // @ts-expect-error cannot apply 'ij,jk' to [2, 3] and [4, 5]; 'j' is both 3 and 4
  expectFailure(() => einsumShape('ij,jk', [left, [4, 5]]), 'SHAPE_MISMATCH', "'j' is both 3 and 4");
  // @ts-expect-error expected a list of 2
  expectFailure(() => einsumShape('i,j', [[2]]), 'SHAPE_MISMATCH', 'expected a list of 2');
  // @ts-expect-error the output needs '...'
  expectFailure(() => einsumShape('...i->i', [[2, 3]]), 'SHAPE_MISMATCH', "the output needs '...'");
  expectFailure(() => einsumShape('i', [[two / 4]]), 'INVALID_SHAPE');
});

test('a generic caller compiles, and resolves where it is called', () => {
  const transpose = <const S extends Shape>(shape: S) => einsumShape('ji', [shape]);
  expectTyped(transpose([2, 3])).toBe<[3, 2]>([3, 2]);
  const matmul = <M extends number, K extends number, N extends number>(a: [M, K], b: [K, N]): [M, N] =>
    einsumShape('ij,jk->ik', [a, b]);
  expectTyped(matmul([2, 3], [3, 4])).toBe<[2, 4]>([2, 4]);
});
