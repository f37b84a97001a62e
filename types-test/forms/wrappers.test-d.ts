import { expectTypeOf } from 'expect-type';
import { asScalar, degenerate, type OneOrMany, oneOrMany } from 'rankwise';

type Point = [number, number];
declare const numbers: number[];
declare const isPoint: (value: unknown) => value is Point;

// `ranks` is checked against the function's types.
// @ts-expect-error does not take plain arrays of rank 2
degenerate((words: string[]) => words, 2);
// @ts-expect-error does not take plain arrays of rank 1
degenerate((samples: Float64Array) => samples, 1);
// @ts-expect-error at index 1 does not take plain arrays of rank 1
degenerate((values: number[], _factor: number) => values, 1);
// @ts-expect-error use isItem
degenerate((points: Point[]) => points, 1);
// @ts-expect-error one for each parameter
degenerate((a: number[], b: number[]) => [a, b], [1]);
// @ts-expect-error one for each parameter
degenerate((a: number[]) => a, [1, 1]);
// @ts-expect-error one literal
degenerate((a: number[]) => a, numbers.length);
expectTypeOf(degenerate((values: ArrayLike<number>) => values.length, 1)(7)).toEqualTypeOf<number>();
expectTypeOf(degenerate((values: unknown[][]) => values.length, 2)(['a', 1])).toEqualTypeOf<number>();
expectTypeOf(degenerate(() => 1, [])()).toEqualTypeOf<number>();

// A function receives only what its types say.
const total = degenerate((values: number[]) => values.length, 1);
// @ts-expect-error is not assignable
total('a');
// @ts-expect-error Expected<
total(new Set(['a']));
// @ts-expect-error is not assignable
total(numbers as unknown);
// @ts-expect-error is not assignable
export const mistyped = <T extends string | number[]>(value: T) => total(value);
const cross = degenerate((points: Point[]) => points, 2, { vector: 'row' });
cross([1, 2]);
// @ts-expect-error is not assignable
cross(1);
// @ts-expect-error Expected<
cross(numbers);
const path = degenerate((points: Point[]) => points, 1, { isItem: isPoint });
// @ts-expect-error Expected<
path(numbers);
const either = degenerate((values: (number | string[])[]) => values, 1);
either(asScalar(['a']));
// @ts-expect-error isItem
either(['a']);

// Literals and callbacks get their context.
const pick = degenerate((sides: ('top' | 'left')[][], show: (side: string) => string) => show(sides[0]![0]!), [2, 0]);
pick(['top', 'left'], (side) => side.toUpperCase());
const styled = oneOrMany((styles: { side: 'top' | 'left' }[], show?: (side: string) => string) =>
  styles.map(() => show),
);
styled([{ side: 'top' }], (side) => side.toUpperCase());
styled({ side: 'top' });
const dot = degenerate((a: number[], b: number[]) => a.length + b.length, 1);
dot(...([1, [2]] as const));

// As callbacks they would take the index for an argument.
// @ts-expect-error too many arguments
numbers.map(total);
// @ts-expect-error too many arguments
numbers.map(dot);
const scale = oneOrMany((values: number[], factor = 1) => values.map((value) => value * factor));
// @ts-expect-error too many arguments
numbers.map(scale);
// @ts-expect-error Expected
scale();

// @ts-expect-error must take a plain array
oneOrMany((samples: Float64Array) => samples);
// @ts-expect-error must take a plain array
oneOrMany((pair: Point) => pair);
const norm = oneOrMany((points: Point[]) => points.map(([x, y]) => x + y));
declare const unsettled: Point | Point[];
// @ts-expect-error use isItem or asScalar
norm(unsettled);
// @ts-expect-error is not assignable
export const taken = <T extends Point>(point: T) => norm(point);
// @ts-expect-error is not assignable
scale('a');
expectTypeOf(oneOrMany((values: unknown[]) => values.map(String))(numbers as unknown)).toEqualTypeOf<
  string | string[]
>();
expectTypeOf(oneOrMany((values: number[]): any => values)(1)).toBeAny();

// Generic callers can use the result.
const length = oneOrMany(async (words: string[]) => words.map((word) => word.length));
export const measured = async <T extends OneOrMany<string>>(text: T) => scale(await length(text), 2);
expectTypeOf(measured('a')).toEqualTypeOf<Promise<number>>();
