import { asScalar, assertShape, type HasShape, hasShape, type ShapePattern, sizeOf } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { generate, isNumber, isPoint, type Point } from '../../types-test/support/samples.js';

const verdict = <const T, const Pattern extends ShapePattern>(value: T, pattern: Pattern) =>
  hasShape(value, pattern) as HasShape<T, Pattern>;

test('numbers are exact, names agree and _ is free', () => {
  expectTyped(
    verdict(
      [
        [1, 2],
        [3, 4],
      ],
      ['n', 'n'],
    ),
  ).toBe<true>(true);
  expectTyped(verdict([[1, 2]], ['n', 'n'])).toBe<false>(false);
  expectTyped(verdict([[1, 2]], ['_', '_'])).toBe<true>(true);
  expectTyped(verdict([[1, 2]], [1, 3])).toBe<false>(false);
  expectTyped(verdict(7, [])).toBe<true>(true);
  expectTyped(verdict([], ['n', 3])).toBe<true>(true);
  expectTyped(verdict([[], []], [2, 'n', 3])).toBe<true>(true);
  expectTyped(verdict([new Float32Array(2)], [1, 2])).toBe<boolean>(true);
});

test('the rank is exact and the rows are even', () => {
  expectTyped(verdict([[1, 2]], [1])).toBe<false>(false);
  expectTyped(verdict([1, 2], [2, 1])).toBe<false>(false);
  expectTyped(verdict([[1, 2], [3]], [2, '_'])).toBe<false>(false);
});

test('only arrays and typed arrays count', () => {
  const once = generate(1);
  expectTyped(verdict(new Set([1]), [1])).toBe<false>(false);
  expectTyped(verdict(['ab'], [1, 2])).toBe<false>(false);
  expectTyped(verdict(once, [1])).toBe<false>(false);
  expect([...once]).toEqual([1]);
});

test('it narrows unknown', () => {
  const parsed: unknown = JSON.parse('[[1, 2], [3, 4]]');
  expectTyped(hasShape(parsed, [2, 2], isNumber) ? parsed[1][0] : null).toBe<number | null>(3);
  expectTyped(hasShape(parsed, [2], isPoint) ? parsed : null).toBe<[Point, Point] | null>([
    [1, 2],
    [3, 4],
  ]);
  const isText = (value: unknown): value is string => typeof value === 'string';
  expectTyped(hasShape(parsed, ['n', 2], isText) ? parsed : null).toBe<[string, string][] | null>(null);
  expectTyped(hasShape(parsed, [2, 2], (value) => value !== 4)).toBe<boolean>(false);
});

test('it narrows a declared type, and keeps it in the other branch', () => {
  const row = declared<number[]>([1, 2]);
  expectTyped(hasShape(row, [2]) ? row : null).toBe<Point | null>([1, 2]);
  const rows = declared<number[][]>([[1, 2]]);
  expectTyped(hasShape(rows, ['n', 'n']) ? null : rows).toBe<number[][] | null>([[1, 2]]);
  const parsed = JSON.parse('[[1, 2]]');
  assertShape(parsed, [1], isPoint);
  expectTyped(parsed).toBe<[Point]>([[1, 2]]);
});

test('assertShape names the place', () => {
  const check = (value: unknown) => () => assertShape(value, ['n', 2], isNumber);
  expectFailure(
    check([
      [1, 2],
      [3, 'x'],
    ]),
    'SHAPE_MISMATCH',
    'at [1][1]',
  );
  expectFailure(check([[1, 2], [3]]), 'RAGGED', 'row [1]');
  expectFailure(check([[1, 2, 3]]), 'SHAPE_MISMATCH', '[1, 3]', '[n, 2]');
  expectFailure(check([[1, 2], 3]), 'SHAPE_MISMATCH', 'at [1]');
  // @ts-expect-error the value cannot have the shape [3]
  expectFailure(() => assertShape(declared<Point>([1, 2]), [3]), 'SHAPE_MISMATCH', '[2]');
  expectFailure(() => hasShape([1], [-1]), 'INVALID_PATTERN', '[-1]');
});

test('one entry that must fail settles the verdict', () => {
  expectTyped(verdict([1, [2]], [2])).toBe<false>(false);
  expectTyped(verdict([asScalar(1)], [1])).toBe<false>(false);
  expectTyped(hasShape([1], [1], isPoint) as HasShape<[1], [1], typeof isPoint>).toBe<false>(false);
});

test('unknown stays in both branches of an empty pattern', () => {
  const parsed = declared<unknown>([1]);
  expectTyped(!hasShape(parsed, []) && Array.isArray(parsed) && parsed.length).toBe<number | false>(1);
});

test('a pattern of unknown length narrows nothing', () => {
  const nothing = declared<null | number[]>(null);
  expectTyped(hasShape(nothing, declared<ShapePattern>([])) ? nothing : 'no').toBe<null | number[] | string>(null);
});

test('an error from isElement passes through, even a ShapeError', () => {
  expectFailure(() => hasShape([[1]], [1], (row) => sizeOf([row, 1]) > 0), 'RAGGED');
});

test('an empty iterable fits any deeper pattern, and a guard ignores readonly', () => {
  expectTyped(verdict<Iterable<number[]>, ['m', 2, 'n']>([], ['m', 2, 'n'])).toBe<boolean>(true);
  const points = [[1, 2]] as const;
  expectTyped(hasShape(points, [1], isPoint) as HasShape<typeof points, [1], typeof isPoint>).toBe<true>(true);
});

test("one member's narrowing does not remove another from the other branch", () => {
  const value = declared<[number | Set<number>] | Iterable<string[]>>([new Set([1])]);
  expectTyped(hasShape(value, ['_']) ? null : value).toBe<typeof value | null>(value);
});

test('a pattern of unknown length leaves the type as it was', () => {
  const nothing = declared<string | null>(null);
  assertShape(nothing, declared<ShapePattern>([]));
  expectTyped(nothing).toBe<string | null>(null);
});

test('plain refuses typed arrays, and so narrows to plain ones', () => {
  const raw: unknown = JSON.parse('[[1, 2, 3]]');
  assertShape(raw, ['_', 3], isNumber, { plain: true });
  expectTyped(raw).toBe<[number, number, number][]>([[1, 2, 3]]);
  expectTyped(raw[0].reduce((sum, x) => sum + x)).toBe<number>(6);

  const typed: unknown = [[], new Float64Array(0)];
  expect([hasShape(typed, [2, 0], isNumber), hasShape(typed, [2, 0], isNumber, { plain: true })]).toEqual([
    true,
    false,
  ]);
  expectFailure(
    () => assertShape(typed, [2, 0], isNumber, { plain: true }),
    'SHAPE_MISMATCH',
    'at [1] is a typed array',
  );
  const either = declared<number[] | Float64Array>(new Float64Array(1));
  expectTyped(hasShape(either, ['_'], isNumber, { plain: true }) ? either : null).toBe<number[] | null>(null);
});
