import { runInNewContext } from 'node:vm';
import {
  asContainer,
  asScalar,
  type IsContainer,
  isContainer,
  type IsScalar,
  isScalar,
  lift,
  scalarTrait,
  view,
} from 'rankwise';
import { expect, test } from 'vitest';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';
import { Colour, generate, Grid, Vector2 } from '../../types-test/support/samples.js';

const verdicts = <T>(value: T) => [isScalar(value), isContainer(value)] as [IsScalar<T>, IsContainer<T>];
const scalar: [true, false] = [true, false];
const container: [false, true] = [false, true];

test('primitives, strings and whatever is not iterable are scalars', () => {
  expectTyped(verdicts(1)).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(null)).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(undefined)).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(Symbol('s'))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts('cat')).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new String('cat'))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(Math.abs)).toBe<typeof scalar>(scalar);
  expectTyped(verdicts({ a: 1 })).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new Date())).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(/a/)).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(Promise.resolve([1]))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new ArrayBuffer(8))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new DataView(new ArrayBuffer(8)))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts((async function* () {})())).toBe<typeof scalar>(scalar);
});

test('keyed collections are scalars', () => {
  expectTyped(verdicts(new Map([[1, 2]]))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new URLSearchParams('a=1'))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new Headers())).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new FormData())).toBe<typeof scalar>(scalar);
});

test('arrays and other iterables are containers', () => {
  expectTyped(verdicts([1])).toBe<typeof container>(container);
  expectTyped(verdicts([1] as const)).toBe<typeof container>(container);
  expectTyped(verdicts(new Float64Array(1))).toBe<typeof container>(container);
  expectTyped(verdicts(Buffer.from('a'))).toBe<typeof container>(container);
  expectTyped(verdicts(new Set(['a']))).toBe<typeof container>(container);
  expectTyped(verdicts(new Vector2(1, 2))).toBe<typeof container>(container);
  const list = Object.assign(new Vector2(1, 2), { get: () => 1, has: () => true, indexOf: () => 0 });
  expectTyped(verdicts(list)).toBe<typeof container>(container);
});

test('a guard does not advance an iterator', () => {
  const once = generate(1, 2);
  expectTyped(verdicts(once)).toBe<typeof container>(container);
  expect([...once]).toEqual([1, 2]);
});

test('traits and wrappers outrank the table', () => {
  class Path extends Array<string> {
    readonly [scalarTrait] = true;
  }
  expectTyped(verdicts(new Colour(1, 2))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new Path())).toBe<typeof scalar>(scalar);
  const whole = <T extends Path>(path: T) => (isScalar(path) ? path : null);
  expectTyped(whole(new Path())).toBe<Path | null>(new Path());
  expectTyped(verdicts(asScalar([1]))).toBe<typeof scalar>(scalar);
  expectTyped(verdicts(new Grid())).toBe<typeof container>(container);
  expectTyped(verdicts(view([1], () => 0))).toBe<typeof container>(container);
  expectTyped(verdicts(asContainer('cat'))).toBe<typeof container>(container);
});

test.each([
  ['[1]', false],
  ['new Set()', false],
  ['new Uint8Array(1)', false],
  ['new Map()', true],
  ['new String("cat")', true],
  ['Object.create(null)', true],
])('%s from another realm', (source, expected) => {
  expect(isScalar(runInNewContext(source))).toBe(expected);
});

test('a type that admits both gives boolean', () => {
  expectTyped(verdicts<Iterable<string>>('cat')).toBe<[boolean, boolean]>(scalar);
  expectTyped(verdicts<number | number[]>([1])).toBe<[boolean, boolean]>(container);
  expectTyped(verdicts<ArrayLike<number>>({ length: 0 })).toBe<[boolean, boolean]>(scalar);
  expectTyped(verdicts<object>([])).toBe<[boolean, boolean]>(container);
  expectTyped(verdicts<unknown>(1)).toBe<[boolean, boolean]>(scalar);
  expectTyped(verdicts<any>(1)).toBe<[boolean, boolean]>(scalar);
});

test('both branches narrow', () => {
  const split = (value: string | readonly string[]) => (isScalar(value) ? { one: value } : { many: value });
  expectTyped(split('cat').one).toBe<string | undefined>('cat');
  expectTyped(split(['cat']).many).toBe<readonly string[] | undefined>(['cat']);

  const mixed = declared<Date | Map<1, 2> | Set<number>>(new Set([1]));
  expectTyped(isContainer(mixed) ? mixed : null).toBe<Set<number> | null>(new Set([1]));
  expectTyped(isContainer(mixed) ? null : mixed).toBe<Date | Map<1, 2> | null>(null);
});

test('an unsettled type stays in both branches', () => {
  const count = (words: Iterable<string>) => (isScalar(words) ? [...words].join('') : [...words].length);
  expectTyped(count('cat')).toBe<string | number>('cat');
  expectTyped(count(['a', 'b'])).toBe<string | number>(2);
  const nothing = declared<unknown>(null);
  expectTyped(isScalar(nothing) && nothing === null ? nothing : 'no').toBe<null | string>(null);
});

test('a generic caller narrows', () => {
  const first = <T extends string>(value: T | T[]): T | undefined => (isScalar(value) ? value : value[0]);
  const last = <T extends number>(value: T | readonly T[]): T | undefined =>
    isContainer(value) ? value.at(-1) : value;
  expectTyped(first<'a'>(['a'])).toBe<'a' | undefined>('a');
  expectTyped(last<1>(1)).toBe<1 | undefined>(1);
  const words = <T extends string | string[]>(value: T): number => (isScalar(value) ? value.split(' ') : value).length;
  expectTyped(words('a b')).toBe<number>(2);
});

test('a type that a typed array or a generator has too does not settle it', () => {
  const bytes = declared<ArrayBufferView | ArrayBuffer>(Uint8Array.of(1, 2));
  expectTyped(isScalar(bytes) as IsScalar<typeof bytes>).toBe<boolean>(false);
  expectTyped(isScalar(bytes) ? 0 : bytes.byteLength).toBe<number>(2);
  expectTyped(lift((_item: unknown) => 0)(bytes)).toBe<number | number[]>([0, 0]);
  const iterator = declared<Iterator<string>>(new Set(['a']).values());
  expectTyped(lift((_item: unknown) => 0)(iterator)).toBe<number | number[]>([0]);
  expectTyped(isScalar(new DataView(new ArrayBuffer(1))) as IsScalar<DataView>).toBe<true>(true);
});
