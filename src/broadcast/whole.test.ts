import { asScalar, dispatch, lift } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { type Point } from '../../types-test/support/samples.js';

const format = lift((x: number, locales?: string | string[]) => x.toLocaleString(locales), { whole: [1] });

test('a whole argument is not looped over, and may be left out', () => {
  expectTyped(format(1000.5, ['de', 'en'])).toBe<string>('1.000,5');
  expectTyped(format([[0.5]], ['de', 'en'])).toBe<[[string]]>([['0,5']]);
  expectTyped(format([1, 2])).toBe<[string, string]>(['1', '2']);
  // @ts-expect-error is not assignable to type 'string'
  expect(() => format(1, [[7]])).toThrow(RangeError);
});

test('it reaches fn untouched, and one that is left out stays out', () => {
  const received = lift((...args: [first: unknown, x: number, last?: unknown]) => args, { whole: [0, 2] });
  for (const value of [asScalar(1), new Set([1]).values(), [[1], 2]]) expect(received(value, [1])[0][0]).toBe(value);
  expect(received(0, 1)).toHaveLength(2);
});

test('a signature describes the other parameters, in order', () => {
  const count = lift('(n)->()', (xs: number[], { step }: { step?: number } = {}) => xs.length * (step ?? 1), {
    whole: [1],
  });
  expectTyped(
    count(
      [
        [1, 2],
        [3, 4],
      ],
      { step: 10 },
    ),
  ).toBe<Point>([20, 20]);
  expectTyped(count([1, 2])).toBe<number>(2);
  const label = lift('(n),(n)->()', (names: string[], a: number[], b: number[]) => names[a[0] + b[0]], { whole: [0] });
  expectTyped(label(['a', 'b'], [[0], [1]], [0])).toBe<[string, string]>(['a', 'b']);
  expectFailure(
    () => Reflect.apply(label, undefined, [[], [1]]),
    'INVALID_ARGUMENT',
    'must be 2, besides those kept whole',
  );
});

test('errors count the whole arguments too', () => {
  const add = lift((_tag: string[], x: number, y: number, _last: 0) => x + y, { whole: [0, 3] });
  // @ts-expect-error cannot broadcast [3] with [2]
  expectFailure(() => add([], [1, 2, 3], [1, 2], 0), 'SHAPE_MISMATCH', 'argument 3: cannot broadcast [3] with [2]');
});

test('a dispatched function is resolved for the whole argument', () => {
  const kind = dispatch('kind')
    .method([Number, Array], () => 'list' as const)
    .method([Number, Number], () => 'one' as const);
  expectTyped(lift(kind, { whole: [1] })([1], [2])).toBe<['list']>(['list']);
});

test('the positions must be known, and be those of parameters', () => {
  // @ts-expect-error whole lists a position that is no named parameter
  expectFailure(() => lift(Math.abs, { whole: [-1] }), 'INVALID_ARGUMENT', 'an array of positions');
  // @ts-expect-error the compiler must see the positions in whole
  expectFailure(() => lift(Math.abs, { whole: declared<number[]>(1 as never) }), 'INVALID_ARGUMENT', 'whole is 1');
});

test('generic callers compile, and resolve at their own call site', () => {
  const show = <T extends number | number[], L extends string[]>(x: T, locales: L) => format(x, locales);
  expectTyped(show([0.5], ['de'])).toBe<string[]>(['0,5']);
});
