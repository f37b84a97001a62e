import { expectTypeOf } from 'expect-type';
import type { Overloads } from 'rankwise';

declare const vector: readonly number[];
declare const matrix: number[][];
declare const either: number | number[];
type UpToMatrix<Element> = Element | Element[] | Element[][];

declare const show: Overloads<(x: number) => string>;
expectTypeOf(show(1)).toEqualTypeOf<string>();
expectTypeOf(show(vector)).toEqualTypeOf<string[]>();
expectTypeOf(show(matrix)).toEqualTypeOf<string[][]>();
expectTypeOf(show(either)).toEqualTypeOf<UpToMatrix<string>>();
// @ts-expect-error No overload
show([matrix]);
// @ts-expect-error No overload
show(new Set([1]));

// The result has the highest rank that an argument surely has, and is a union where none settles it.
declare const add: Overloads<(x: number, y: number) => number>;
expectTypeOf(add(1, vector)).toEqualTypeOf<number[]>();
expectTypeOf(add(vector, either)).toEqualTypeOf<number[]>();
expectTypeOf(add(vector, matrix)).toEqualTypeOf<number[][]>();
expectTypeOf(add(either, either)).toEqualTypeOf<UpToMatrix<number>>();
export const twice = <T extends number | number[]>(x: T) => add(add(x, 1), 2);

declare const round: Overloads<(x: number, digits?: number) => boolean, [3, 0]>;
expectTypeOf(round([matrix], 1)).toEqualTypeOf<boolean[][][]>();
expectTypeOf(round(vector)).toEqualTypeOf<boolean[]>();
// @ts-expect-error No overload
round(1, vector);

// A parameter that is left out has no axes.
declare const clamp: Overloads<(x: number, low?: number, high?: number) => number, 1>;
expectTypeOf(clamp(1)).toEqualTypeOf<number>();
expectTypeOf(clamp(1, vector)).toEqualTypeOf<number[]>();
expectTypeOf(clamp(1, 0, vector)).toEqualTypeOf<number[]>();
expectTypeOf(clamp(either)).toEqualTypeOf<number | number[]>();

declare const largest: Overloads<(...values: number[]) => number>;
expectTypeOf(largest(1, 2)).toEqualTypeOf<number>();
expectTypeOf(largest(1, vector)).toEqualTypeOf<UpToMatrix<number>>();

declare const method: Overloads<(this: Date, days: number) => Date>;
// @ts-expect-error 'this'
method([1]);

declare const scalar: Overloads<(x: number) => number, 0>;
expectTypeOf(scalar(1)).toEqualTypeOf<number>();

// Each overload keeps its own entries, up to the last twelve.
declare const parse: Overloads<{ (text: string): number; (flag: boolean, radix: number): string }>;
expectTypeOf(parse([['1']])).toEqualTypeOf<number[][]>();
expectTypeOf(parse(true, 2)).toEqualTypeOf<string>();
expectTypeOf(parse(true, vector)).toEqualTypeOf<string[]>();

type Echo<Key> = (key: Key) => { key: Key };
type Twelve = Echo<1> &
  Echo<2> &
  Echo<3> &
  Echo<4> &
  Echo<5> &
  Echo<6> &
  Echo<7> &
  Echo<8> &
  Echo<9> &
  Echo<10> &
  Echo<11> &
  Echo<12>;
declare const echo: Overloads<Echo<0> & Twelve, 1>;
expectTypeOf(echo([1])).toEqualTypeOf<{ key: 1 }[]>();
expectTypeOf(echo(0)).toEqualTypeOf<{ key: 0 }>();
// @ts-expect-error No overload
echo([0]);
