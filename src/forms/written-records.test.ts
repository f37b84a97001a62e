import { degenerate, type Elementwise, type Gufunc, lift, type NestedArray, oneOrMany, type Reduction } from 'rankwise';
import { expect, test } from 'vitest';
import { annotated, declared, expectTyped } from '../../types-test/support/expect-typed.js';

interface Style {
  digits?: number;
}

const digitsOf = ({ digits = 0 }: Style) => digits;
const format = (x: number, style: Style) => x.toFixed(digitsOf(style));
const count = (styles: Style[]) => styles.length;

test('the literal {} is a record where a record with no required property is wanted', () => {
  expectTyped(lift(format)([1, 2], {})).toBe<[string, string]>(['1', '2']);
  expectTyped(lift(digitsOf)([{ digits: 1 }, {}])).toBe<[number, number]>([1, 0]);
  expectTyped(lift('(n)->()', count)([[{}, {}]])).toBe<[number]>([2]);
  expectTyped(oneOrMany((styles: Style[]) => styles.map(digitsOf))({})).toBe<number>(0);
  expectTyped(oneOrMany((styles: Style[]) => styles.map(digitsOf))([{}])).toBe<[number]>([0]);
  expectTyped(degenerate(count, 1)({})).toBe<number>(1);
});

test('for annotations too', () => {
  expectTyped(annotated<Elementwise<typeof format>>(lift(format))([1], {})).toBe<[string]>(['1']);
  expectTyped(annotated<Gufunc<'(n)->()', Style, number>>(count)([{}])).toBe<number>(1);
  expectTyped(annotated<Reduction<Style, number>>(count)([{}], 0)).toBe<number>(1);
});

test('where a property is required, the error is about that', () => {
  const name = lift((user: { name: string }) => user.name);
  // @ts-expect-error Property 'name' is missing
  expect(name({})).toBeUndefined();
  // @ts-expect-error an element lacks the property 'name'
  expect(name([{}])).toEqual([undefined]);
});

test('where an item may be an array, so may {}', () => {
  expectTyped(lift((value: unknown) => typeof value)(declared<{}>([1]))).toBe<NestedArray<ReturnType<typeof kind>>>([
    'number',
  ]);
});

const kind = (value: unknown) => typeof value;
