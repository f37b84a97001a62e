import { expectTypeOf } from 'expect-type';
import { asScalar, lift } from 'rankwise';
import type { BroadcastResult, Elementwise, Gufunc, Nested, Reduction, RequireBroadcast } from 'rankwise';

type Pair<Element = number> = [Element, Element];
declare const vector: readonly number[];
declare const matrix: readonly (readonly number[])[];
declare function forward<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;

declare const add: Elementwise<(x: number, y: number) => number>;
expectTypeOf(add(1, 2)).toEqualTypeOf<number>();
expectTypeOf(add([[1], [2]], vector)).toEqualTypeOf<Pair<number[]>>();
expectTypeOf(forward(add)([1, 2], 1)).toEqualTypeOf<Pair>();
export const next = <T extends number | number[]>(x: T): BroadcastResult<[T, number], number> => add(x, 1);
// @ts-expect-error cannot broadcast [3] with [2]
add([1, 2, 3], [1, 2]);
// @ts-expect-error takes plain arrays only
add(new Set([1]), 1);
// @ts-expect-error takes plain arrays only
add([new Float64Array(1)], 1);
// @ts-expect-error takes plain arrays only
add(asScalar(1), 1);
// @ts-expect-error an element is a string
add(['a'], 1);
// @ts-expect-error 'ReadonlyNestedArray<number>'
export const ofSet = <T extends Set<number>>(x: T) => add(x, 1);

declare const format: Elementwise<(x: number, locales?: string | string[]) => string, [1]>;
expectTypeOf(format(1, ['de', 'en'])).toEqualTypeOf<string>();
expectTypeOf(format([1, 2])).toEqualTypeOf<Pair<string>>();
// @ts-expect-error is not assignable to type 'string'
format(1, [['de']]);

// A parameter that is itself a container is one item.
declare const checksum: Elementwise<(bytes: Uint8Array) => number>;
expectTypeOf(checksum([new Uint8Array(4)])).toEqualTypeOf<[number]>();

declare const keys: Elementwise<(record: object) => number>;
expectTypeOf(keys([{ a: 1 }])).toEqualTypeOf<[number]>();

declare const negate: Elementwise<{ (x: number): number; (x: bigint): bigint; (x: string, times: number): string }>;
expectTypeOf(negate([1])).toEqualTypeOf<[number]>();
expectTypeOf(negate([[1n]])).toEqualTypeOf<[[bigint]]>();
expectTypeOf(negate('a', [1, 2])).toEqualTypeOf<Pair<string>>();

declare const count: Reduction<string, number>;
declare const axis: number;
expectTypeOf(count(['a', ['b']])).toEqualTypeOf<number>();
expectTypeOf(count([['a', 'b']], 0)).toEqualTypeOf<Pair>();
expectTypeOf(count([['a', 'b']], -1)).toEqualTypeOf<[number]>();
expectTypeOf(count([['a', 'b']], axis)).toEqualTypeOf<[number] | Pair>();
export const perRow = <T extends string[][]>(rows: T): number[] => count(rows, 1);
// @ts-expect-error axis 2 is out of range for [1, 2]
count([['a', 'b']], 2);
// @ts-expect-error Set<string>
count(new Set(['a']));
// @ts-expect-error Types of parameters
[['a']].map(count);

declare const multiply: Gufunc<'(n?,k),(k,m?)->(n?,m?)', number>;
declare const agree: Gufunc<'(n),(n)->()', number, boolean>;
expectTypeOf(multiply([[1], [2]], [1])).toEqualTypeOf<Pair>();
expectTypeOf(multiply([matrix, matrix], matrix)).toEqualTypeOf<Pair<number[][]>>();
expectTypeOf(forward(agree)([[1], [2]], vector)).toEqualTypeOf<Pair<boolean>>();
// @ts-expect-error argument 2 needs n = 2, not 3
agree([1, 2], [1, 2, 3]);
// @ts-expect-error takes plain arrays only
agree(new Set([1]), [1]);
declare const misspelt: Gufunc<'(n->()', number>;
// @ts-expect-error invalid signature
misspelt([1]);

const sum = lift((x: number, y: number) => x + y);
function byThis<X extends Nested<number>, Y extends Nested<number>>(this: RequireBroadcast<[X, Y]>, x: X, y: Y) {
  return sum(x, y);
}
function byParameter<const X extends Nested<number>, const Y extends Nested<number>>(
  x: X,
  y: Y & RequireBroadcast<[X, Y]>,
) {
  return sum(x, y);
}
expectTypeOf(byThis([1, 2], 1)).toEqualTypeOf<Pair>();
expectTypeOf(byParameter([1, 2], [[1], [2]])).toEqualTypeOf<Pair<Pair>>();
export const onward = <T extends number[]>(x: T): number[] => byThis(x, x);
// @ts-expect-error cannot broadcast [3] with [2]
byThis([1, 2, 3], [1, 2]);
// @ts-expect-error cannot broadcast [3] with [2]
byParameter([1, 2, 3], [1, 2]);
