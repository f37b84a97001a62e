import { runInNewContext } from 'node:vm';
import {
  type AnyContainer,
  anything,
  arrayOf,
  both,
  containing,
  type Dim,
  dispatch,
  either,
  is1d,
  isAsyncIterable,
  isCallable,
  isContainer,
  isIterable,
  isMatrix,
  isScalar,
  isVector,
  not,
  type PatternLike,
  rest,
  scalarTrait,
  trait,
  tupleOf,
  type VectorOf,
  view,
  where,
} from 'rankwise';
import { describe, expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

class Shape {
  name = 'shape';
}
class Circle extends Shape {
  radius = 1;
}
class Stack extends Array<number> {}
class Meters extends Number {}
class Duck {
  static [Symbol.hasInstance](value: unknown) {
    return typeof value === 'object' && value !== null && 'quack' in value;
  }
  quack = true;
}

/** Tries a pattern in each position, since the first two take a short cut. */
function matches(pattern: PatternLike, value: unknown): boolean {
  const answers = [0, 1, 2, 3, 4].map((position) => {
    const before = Array.from({ length: position }, () => anything);
    const probe = dispatch('probe')
      .method([...before, pattern], () => true)
      .method([rest(anything)], () => false);
    return probe(...before, value);
  });
  expect(new Set(answers).size).toBe(1);
  return answers[0];
}

const holed: unknown[] = [1];
holed.length = 2;

test.each<[string, PatternLike, unknown[], unknown[]]>([
  ['Number', Number, [1, NaN], ['1', 1n, new Number(1), new Meters(1), null]],
  ['String', String, [''], [new String(''), ['a']]],
  ['Boolean', Boolean, [false], [0]],
  ['BigInt', BigInt, [1n], [1, undefined]],
  ['Symbol', Symbol, [Symbol.iterator], ['a', {}]],
  ['a class', Shape, [new Shape(), new Circle()], [{ name: 'shape' }, Shape, Shape.prototype, null, 1, []]],
  ['a subclass of Array', Stack, [new Stack()], [[]]],
  ['a subclass of Number', Meters, [new Meters(1)], [1]],
  ['a class with its own instanceof', Duck, [{ quack: 1 }, Object.assign([], { quack: 1 })], [{}]],
  ['Array', Array, [[], new Stack(), runInNewContext('[1]')], [new Uint8Array(1), { length: 0 }, Object.create([])]],
  ['Object', Object, [{}, [], () => 1, Object.create(null), runInNewContext('({})')], [null, 1, 'a']],
  ['Function', Function, [() => 1, Shape], [{}]],
  ['anything', anything, [undefined, null, 1, []], []],
  ['isScalar', isScalar, [1, 'ab', new Map(), Object.assign([1], { [scalarTrait]: true })], [[], new Set()]],
  ['isContainer', isContainer, [[], view([1], () => 1)], ['ab']],
  ['isIterable', isIterable, ['ab', new Map()], [1]],
  ['isAsyncIterable', isAsyncIterable, [(async function* () {})()], [[]]],
  ['isCallable', isCallable, [() => 1], [{}]],
  ['isVector', isVector, [[1], [], new Float64Array(2)], [1, [[1]], [1].values()]],
  ['isMatrix', isMatrix, [[[1]]], [[1], [[1], [1, 2]]]],
  [
    'is1d',
    is1d,
    [1, [[1], [2]]],
    [
      [
        [1, 2],
        [3, 4],
      ],
    ],
  ],
  ['where', where(String, (text) => text.startsWith('a')), ['ab'], ['b', 1]],
  ['both', both(Shape, not(Circle)), [new Shape()], [new Circle(), 1]],
  ['either', either(Number, String, Circle), [1, 'a', new Circle()], [true, new Shape()]],
  ['arrayOf', arrayOf(Number), [[], [1, 2], runInNewContext('[1]')], [[1, 'a'], holed, new Set([1]), 1]],
  ['arrayOf a guard that takes options', arrayOf(isVector), [[[1], [1, 2]]], [[1]]],
  ['containing', containing(not(Number)), [[1, 'a'], holed], [[], [1], 'a']],
  ['containing a guard that takes options', containing(isVector), [[1, 2, [1]]], [[1]]],
  ['tupleOf', tupleOf(Number, String), [[1, 'a']], [['a', 1], [1], [1, 'a', 2], holed]],
  ['tupleOf()', tupleOf(), [[]], [[undefined], '']],
])('%s', (_, pattern, accepted, refused) => {
  expect(accepted.filter((value) => !matches(pattern, value))).toEqual([]);
  expect(refused.filter((value) => matches(pattern, value))).toEqual([]);
});

test('a test gets the value alone', () => {
  const seen: unknown[][] = [];
  const spy = (...args: unknown[]) => seen.push(args) > 0;
  matches(containing(where(anything, spy)), [7]);
  matches(containing(trait('spy', spy as unknown as (value: unknown) => value is 7)), [7]);
  expect(new Set(seen.map(String))).toEqual(new Set(['7']));
});

describe('parameters are inferred', () => {
  const echo = <Args extends unknown[]>(...args: Args) => args;
  const f = dispatch('f');

  test('from classes', () => {
    class Box<T> {
      constructor(readonly item: T) {}
    }
    class Sealed {
      static readonly only = new Sealed();
      private constructor(readonly id = 1) {}
    }
    expectTyped(f.method([Number, String, Boolean, BigInt], echo)(1, 'a', true, 1n)).toBe<
      [number, string, boolean, bigint]
    >([1, 'a', true, 1n]);
    expectTyped(f.method([Box], (box) => box)(new Box(1))).toBe<Box<unknown>>(new Box(1));
    expectTyped(f.method([Map], (map) => map)(new Map([[1, 2]]))).toBe<Map<unknown, unknown>>(new Map([[1, 2]]));
    expectTyped(f.method([Sealed], (sealed) => sealed)(Sealed.only)).toBe<Sealed>(Sealed.only);
    expectTyped(f.method([Array, Object], echo)([1], {})).toBe<[unknown[], object]>([[1], {}]);
  });

  test('from combinations', () => {
    const circles = [new Circle()];
    expectTyped(f.method([both(arrayOf(Shape), containing(Circle))], (xs) => xs)(circles)).toBe<Shape[]>(circles);
    expectTyped(f.method([tupleOf(Number, either(String, Circle))], (xs) => xs)([1, 'a'])).toBe<
      [number, string | Circle]
    >([1, 'a']);
    expectTyped(f.method([not(Number), rest(where(Number, Number.isInteger))], echo)('a', 1)).toBe<
      [unknown, ...number[]]
    >(['a', 1]);
  });

  test('from guards', () => {
    expectTyped(f.method([isIterable], (xs) => [...xs])('ab')).toBe<unknown[]>(['a', 'b']);
    expectTyped(f.method([isVector], (xs) => xs)([1])).toBe<AnyContainer>([1]);
  });
});

describe('guards resolve statically', () => {
  const rank = dispatch('rank')
    .method([isScalar], () => 0 as const)
    .method([isVector], () => 1 as const)
    .method([isMatrix], () => 2 as const)
    .method([isContainer], () => 'other' as const);

  test('by their twin types', () => {
    expectTyped(rank('ab')).toBe<0>(0);
    expectTyped(rank([1, 2])).toBe<1>(1);
    expectTyped(rank(new Float64Array(2))).toBe<1>(1);
    expectTyped(rank([[1], [2]])).toBe<2>(2);
    expectTyped(rank(view([2, 2], () => 0))).toBe<2>(2);
    expectTyped(rank([[1], [2, 3]])).toBe<'other'>('other');
    expectTyped(rank(declared<number | number[]>(1))).toBe<0 | 1>(0);
  });

  test('allowing for a ragged array', () => {
    expectTyped(rank(declared<number[][]>([[1], []]))).toBe<2 | 'other'>('other');
  });
});

describe('a wrong definition is refused at once', () => {
  const f = dispatch('f');
  const run = () => 1;

  test('something that is no pattern', () => {
    // @ts-expect-error is not assignable to
    expectFailure(() => f.method(['number'], run), 'INVALID_METHOD', 'expected a class or a pattern, got string');
    // @ts-expect-error is not assignable to
    expectFailure(() => arrayOf(undefined), 'INVALID_METHOD', 'got undefined');
    // @ts-expect-error is not assignable to
    expectFailure(() => f.method([[Number]], run), 'INVALID_METHOD', 'got Array [1]');
    // @ts-expect-error a type guard is no pattern
    expectFailure(() => f.method([Array.isArray], run), 'INVALID_METHOD', 'wrap a test in trait or where');
    expectFailure(
      () => f.method(Object.assign([Number], { length: 2 }) as never, run),
      'INVALID_METHOD',
      'got undefined',
    );
  });

  test('a guard written with function, which only the compiler can tell from a class', () => {
    function isDate(value: unknown): value is Date {
      return value instanceof Date;
    }
    // @ts-expect-error a type guard is no pattern
    const dates = f.method([rest(either(Number, isDate))], run);
    expectFailure(() => dates(new Date()), 'NO_METHOD', 'either(Number, isDate)');
  });

  test('rest anywhere but last', () => {
    // @ts-expect-error is not assignable to
    expectFailure(() => f.method([rest(Number), String], run), 'INVALID_METHOD', 'only as the last pattern');
    // @ts-expect-error is not assignable to
    expectFailure(() => tupleOf(rest(Number)), 'INVALID_METHOD', 'only as the last pattern');
  });

  test('a missing list, function or alternative', () => {
    // @ts-expect-error is not assignable to
    expectFailure(() => f.method(Number, run), 'INVALID_METHOD', 'an array of patterns for f');
    expectFailure(() => f.method([Number], 1 as never), 'INVALID_METHOD', 'a function as a method of f');
    expectFailure(() => where(Number, null as never), 'INVALID_METHOD', 'a function as the test of where');
    expectFailure(() => either(), 'INVALID_METHOD', 'at least one pattern');
  });
});

test('a list that changes later does not change the method', () => {
  const patterns: [PatternLike] = [Number];
  const f = dispatch('f').method(patterns, () => 'number');
  patterns[0] = String;
  expect(f(1)).toBe('number');
});

test('a pattern may be generic', () => {
  const listsOf = <P extends PatternLike>(item: P) => dispatch('lists').method([arrayOf(item)], (xs) => xs);
  expectTyped(listsOf(Number)([1])).toBe<number[]>([1]);
});

test('an array of a named length may be a tuple', () => {
  const pair = [1, 2] as VectorOf<number, Dim<'n'>>;
  const kind = dispatch('kind')
    .method([tupleOf(Number, Number)], () => 'pair' as const)
    .method([anything], () => 'other' as const);
  expectTyped(kind(pair)).toBe<'pair' | 'other'>('pair');
});
