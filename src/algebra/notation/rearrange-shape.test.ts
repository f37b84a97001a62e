import { type Dim, dim, rearrangeShape, type Shape } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

const batch = dim('batch', 8);
const two = declared<number>(2);

test('splits, moves and merges axes', () => {
  const patches = rearrangeShape('b c (h p1) (w p2) -> b (h w) (p1 p2 c)', [8, 3, 224, 224], { p1: 16, p2: 16 });
  expectTyped(patches).toBe<[8, 196, 768]>([8, 196, 768]);
  expectTyped(rearrangeShape('1 a ... () -> (... a) 1 (1)', [1, 2, 3, 4, 1])).toBe<[24, 1, 1]>([24, 1, 1]);
});

test('takes the spacing and the names that einops does', () => {
  const shape = rearrangeShape('( α n_2 )constructor->constructor(n_2)α ', [6, 5], { α: 2 });
  expectTyped(shape).toBe<[5, 3, 2]>([5, 3, 2]);
});

test('keeps a Dim, from the shape or from the lengths, until it is merged', () => {
  expectTyped(rearrangeShape('b (h d) -> h b d', [batch, 64], { h: 4 })).toBe<[4, Dim<'batch'>, 16]>([4, batch, 16]);
  expectTyped(rearrangeShape('(b t) -> t b', [24], { b: batch })).toBe<[number, Dim<'batch'>]>([3, batch]);
  expectTyped(rearrangeShape('b t -> (b t)', [batch, 3])).toBe<[number]>([24]);
});

test('a given length settles an unknown one', () => {
  expectTyped(rearrangeShape('a b -> b a', [two, 3], { a: 2, b: two + 1 })).toBe<[3, 2]>([3, 2]);
});

test('takes lengths of any object type', () => {
  interface Heads {
    h: 4;
  }
  const split = '(h d) -> h d';
  expectTyped(rearrangeShape(split, [64], declared<Heads>({ h: 4 }))).toBe<[4, 16]>([4, 16]);
  expectTyped(rearrangeShape(split, [64], declared<Record<string, number>>({ h: 4 }))).toBe<[number, number]>([4, 16]);
  expectTyped(rearrangeShape(split, [64], declared<{ h?: 2; d?: 4 }>({ h: 2, d: undefined }))).toBe<[number, number]>([
    2, 32,
  ]);
  expectTyped(rearrangeShape('a -> a', [3], undefined)).toBe<[3]>([3]);
});

test('the pattern gives the rank that the shape does not', () => {
  expectTyped(rearrangeShape('a b -> b 1 a', declared<Shape>([2, 3]))).toBe<[number, 1, number]>([3, 1, 2]);
  expectTyped(rearrangeShape('... c -> c ...', declared<[...number[], 3]>([2, 3]))).toBe<[3, ...number[]]>([3, 2]);
  expectTyped(rearrangeShape(declared<string>('a -> a 1'), [2])).toBe<number[]>([2, 1]);
});

test('a malformed pattern does not compile, and throws', () => {
  // @ts-expect-error invalid pattern 'b c -> b' at 'c'; each name must appear once on each side
  expectFailure(() => rearrangeShape('b c -> b', [2, 3]), 'INVALID_PATTERN', "at 'c'");
  // @ts-expect-error at '('; parentheses must pair up
  expectFailure(() => rearrangeShape('b c -> (b c', [2, 3]), 'INVALID_PATTERN', "at '('");
  // @ts-expect-error at 'b,'; use names
  expectFailure(() => rearrangeShape('b, c -> c b', [2, 3]), 'INVALID_PATTERN', "at 'b,'");
});

test('a shape or lengths that do not fit do not compile, and throw', () => {
  // @ts-expect-error length 28 does not split into (h w)
  expectFailure(() => rearrangeShape('(h w) -> h w', [28], { h: 5 }), 'SHAPE_MISMATCH', 'length 28');
  // @ts-expect-error give all lengths but one of (h w)
  expectFailure(() => rearrangeShape('(h w) -> h w', [28]), 'SHAPE_MISMATCH', 'give all lengths but one');
  // @ts-expect-error it has no axis 'z'
  expectFailure(() => rearrangeShape('h -> h', [28], { z: 2 }), 'INVALID_ARGUMENT', "it has no axis 'z'");
  // @ts-expect-error 'h' must be a whole number from 0
  expectFailure(() => rearrangeShape('(h w) -> h w', [28], { h: -1 }), 'INVALID_SHAPE', "'h' must be");
  // @ts-expect-error is not assignable
  expectFailure(() => rearrangeShape('h -> h', [28], 28), 'INVALID_ARGUMENT', 'give the lengths as an object');
});

test('a generic caller compiles, and resolves where it is called', () => {
  const split = <const S extends Shape, H extends number>(shape: S, h: H) =>
    rearrangeShape('(h d) -> h d', shape, { h });
  expectTyped(split([64], 4)).toBe<[4, 16]>([4, 16]);
  const heads = <B extends number>(shape: [B, 64]): [4, B, 16] => rearrangeShape('b (h d) -> h b d', shape, { h: 4 });
  expectTyped(heads([2, 64])).toBe<[4, 2, 16]>([4, 2, 16]);
});

test('a sign or a no-break space is no letter', () => {
  // @ts-expect-error at '×'
  expectFailure(() => rearrangeShape('a × b -> a × b', [1, 2, 3]), 'INVALID_PATTERN', "at '×'");
  // @ts-expect-error invalid pattern
  expectFailure(() => rearrangeShape('a\u00a0b -> a\u00a0b', [2]), 'INVALID_PATTERN');
});
