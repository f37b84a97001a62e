// Where annotations may stand, and what becomes of the text around them.
import { expect, test } from 'vitest';
import { emitFiles, emitText } from './in-process.js';

/** An annotation with one entry. */
const ONE = 'R.Elementwise<(x: number) => 0, { ranks: 1 }>';
const ENTRY = '(x: readonly number[]): 0[];';

const lines = (...texts: string[]) => texts.join('\n');

test.for([
  ['a variable', `export declare const f: ${ONE};`, `export declare function f${ENTRY}`],
  ['a default export', `declare const f: ${ONE};\nexport default f;`, `declare function f${ENTRY}\nexport default f;`],
  ['two variables', `export const f: ${ONE}, n: 1;`, `export function f${ENTRY}\nexport const n: 1;`],
  ['a namespace', `export namespace n {\n\tconst f: ${ONE};\n}`, `export namespace n {\n\tfunction f${ENTRY}\n}`],
  [
    'an interface',
    `export interface I {\n  readonly '+'?: ${ONE} | undefined,\n  new: ${ONE}\n}`,
    `export interface I {\n  '+'?${ENTRY}\n  'new'${ENTRY}\n}`,
  ],
  [
    'a class',
    `export abstract class C {\n  static readonly f: ${ONE};\n  protected abstract g: ${ONE};\n}`,
    `export abstract class C {\n  static f${ENTRY}\n  protected abstract g${ENTRY}\n}`,
  ],
  ['an object on one line', `export const o: { f: ${ONE} };`, `export const o: {\n    f${ENTRY}\n};`],
  ['a result', `export function make(): ${ONE};`, `export function make(): {\n    ${ENTRY}\n};`],
  [
    'a base',
    `export interface F extends R.Gufunc<'(n,n)->()', 1> {}`,
    'export interface F {\n    (a: readonly (readonly 1[])[]): 1;\n}',
  ],
  ['an intersection', `export const f: ${ONE} & (() => 1);`, `export function f${ENTRY}\nexport function f(): 1;`],
  ['one with a property', `export const f: ${ONE} & { n: 1 };`, `export const f: {\n    ${ENTRY}\n} & { n: 1 };`],
  ['a module that exports all it has', `declare const f: ${ONE};`, `export declare function f${ENTRY}`],
  [
    'a parameter',
    'export function f(x: R.OneOrMany<Date>[]): void;',
    'export function f(x: (Date | readonly Date[])[]): void;',
  ],
  [
    'a twin',
    'export type M = number;\nexport type P = R.VectorOf<M, 2>;',
    'export type M = number;\nexport type P = [M, M];',
  ],
])('%s', ([, input, output]) => {
  expect(emitText(input)).toBe(output);
});

test('each entry has the whole comment, and all else keeps its text', () => {
  const comment = [
    '  /**',
    '   * Größe, 大きさ.',
    '   * @param число - Its input.',
    '   * @example',
    '   *   f([1])',
    '   */',
  ];
  const around = (...members: string[]) =>
    lines('export interface Ω {', '  // Before.', ...members, '', '  other :  string // After.', '}');
  const written = emitText(around(...comment, '  名前: R.Batched<(число: 1) => 2>;'));
  const entries = ['(число: 1): 2', '(число: readonly 1[]): 2[]', '(число: 1 | readonly 1[]): 2 | 2[]'];
  expect(written).toBe(around(...entries.flatMap((entry) => [...comment, `  名前${entry};`])));
  expect(emitFiles({ 'index.d.ts': written })).toEqual({ 'index.d.ts': written });
});

test('a parameter that the annotation does not name takes its name from the comment', () => {
  const comment = '/** @param xs - Numbers. */';
  expect(emitText(`${comment}\nexport const f: R.Reduction<1, 1, { ranks: 1; axis: false }>;`)).toBe(
    `${comment}\nexport function f(xs: readonly 1[]): 1;`,
  );
});

test('the comment on a signature joins that of the variable, and the function that lent it goes', () => {
  const text = lines(
    '/** Inner.\n * @param x - One. */',
    'declare function scalar(x: number): 0;',
    '/** Outer. */',
    'export const f: R.Elementwise<typeof scalar, { ranks: 1 }>;',
    'export {};',
  );
  expect(emitText(text)).toBe(
    lines(
      '/**',
      ' * Outer.',
      ' *',
      ' * Inner.',
      ' * @param x - One.',
      ' */',
      `export function f${ENTRY}`,
      'export {};',
    ),
  );
});

test('local aliases are written out where they are used, and go unless they are exported', () => {
  const text = lines(
    'type Meters = number;',
    '',
    'type Rules = { ranks: 1 };',
    '/** Maps. */',
    'type Unary<Result> = R.Elementwise<(x: Meters) => Result, Rules>;',
    '',
    'type Idle = 1;',
    'export const f: Unary<1 | 2>;',
    'export {};',
  );
  expect(emitText(text)).toBe(
    lines(
      'type Meters = number;',
      '',
      'type Idle = 1;',
      '/** Maps. */',
      'export function f(x: readonly Meters[]): (1 | 2)[];',
      'export {};',
    ),
  );
});

test('names keep their meaning across files', () => {
  const output = emitFiles({
    'index.d.mts': lines(
      '// Header.',
      "import type { Each, Unary } from './parts/types.cjs';",
      'export const f: Unary;',
      'export const g: Each<(x: number) => 0, { ranks: 1 }>;',
      "export * from './parts/types.cjs';",
    ),
    'parts/types.d.cts': lines(
      "import R = require('rankwise');",
      "export type { Elementwise as Each } from 'rankwise';",
      'export interface Point { x: number }',
      'type Hidden = 1 | 2;',
      'export type Unary = R.Elementwise<(p: Point) => Hidden, { ranks: 1 }>;',
      'export {};',
    ),
  });
  expect(output).toEqual({
    'index.d.mts': lines(
      '// Header.',
      "export function f(p: readonly import('./parts/types.cjs').Point[]): (1 | 2)[];",
      `export function g${ENTRY}`,
      "export * from './parts/types.cjs';",
    ),
    'parts/types.d.cts': lines(
      'export interface Point { x: number }',
      'type Hidden = 1 | 2;',
      'export type Unary = {\n    (p: readonly Point[]): Hidden[];\n};',
      'export {};',
    ),
  });
});

test("the author's own declarations stay, though they have a name of rankwise", () => {
  const own = ['export namespace n { type Shape = 1 }', 'type Mine = 2;', 'export { Mine as Shape };'];
  const input = lines("import type { Shape } from 'rankwise';", 'export const s: Shape;', ...own);
  expect(emitFiles({ 'index.d.ts': input })['index.d.ts']).toBe(lines('export const s: readonly number[];', ...own));
});

test('a helper is not exported, and takes no name that is in use', () => {
  expect(emitText('export type DeepArray = 0;\nexport function f(): R.NestedArray<1>;')).toBe(
    lines(
      'export type DeepArray = 0;',
      'export function f(): DeepArray2<1>;',
      '',
      '/** An item, or arrays of items to any depth. */',
      'type DeepArray2<Item> = Item | DeepArray2<Item>[];',
      '',
      'export {};',
    ),
  );
});

test('an ambient module keeps its helper to itself', () => {
  const input = lines(
    "declare module 'm' {",
    "  import { Nested } from 'rankwise';",
    '  function f(x: Nested<1>): void;',
    '}',
  );
  expect(emitFiles({ 'm.d.ts': input })['m.d.ts']).toBe(
    lines(
      "declare module 'm' {",
      '  function f(x: ReadonlyDeepArray<1>): void;',
      '',
      '  /** An item, or read-only arrays of items to any depth. */',
      '  type ReadonlyDeepArray<Item> = Item | readonly ReadonlyDeepArray<Item>[];',
      '}',
    ),
  );
});

test("a flag in an interface's type parameter is read by a helper", () => {
  const written = emitText("export interface Select<O> { value: R.IfOption<O, 'many', 'on', 'off'> }");
  const cases = [
    ['{ many: true }', "'on'"],
    ['{ many?: false }', "'off'"],
    ['{ other: 1 } | undefined', "'off'"],
    ['{ many?: true }', "'on' | 'off'"],
    ['{ many: boolean }', "'on' | 'off'"],
    ['unknown', "'on' | 'off'"],
  ];
  // Both bounds hold only if the two types are the same, and the file must compile.
  const checks = cases.map(([options, type], index) => {
    const value = `Select<${options}>['value']`;
    return `type Case${index}<A extends ${type} = ${value}, B extends ${value} = ${type}> = [A, B];`;
  });
  expect(() => emitFiles({ 'index.d.ts': lines(written, ...checks) })).not.toThrow();
});

test.for([
  ['export class B<T> { list(): R.ToArray<T> }', 'R.ToArray<T>, which waits for a type parameter; write the type'],
  ['export type S<T> = R.ShapeOf<T>;', 'R.ShapeOf<T>, which waits for a type parameter'],
  ['export class B { [R.scalarTrait]: true }', 'the key [R.scalarTrait]; mark it @internal'],
  ['export class B extends R.ShapeError {}', 'the base R.ShapeError; declare the members'],
  ['export function f(): R.ShapeError;', 'R.ShapeError, a class of rankwise; declare an interface'],
  ['export function f(): R.OneOrMany<1>;', 'OneOrMany in a result, where it may be a container that is no array'],
  ['export function f(g: (x: R.Nested<1>) => void): void;', 'Nested in a result'],
  ['export const f: typeof R.lift;', 'typeof R.lift; write its type in its place'],
  ["export { lift } from 'rankwise';", 'the export of lift; export a type of your own'],
  ["export * from 'rankwise';", 'an export of all of rankwise'],
  [
    'export interface I<F extends () => 0> { f: R.Elementwise<F> }',
    'an annotation whose function has no known signature',
  ],
  ['export const f: R.Gufunc<string, 1>;', 'a function without knowing the signature; give the signature as a literal'],
  ["export const f: R.Gufunc<'(n', 1>;", 'a malformed signature; '],
])('%s is an error that names the line and a way round', ([text, message]) => {
  expect(() => emitText(text)).toThrow(`index.d.ts:2: cannot write out ${message}`);
});

test('overloads that would clash with a base class are an error', () => {
  const text = `export class A { f: Function }\nexport class B extends A { f: ${ONE} }`;
  expect(() => emitText(text)).toThrow(
    /written out, `f\(x: readonly number.*` would not compile .*; declare it by hand/,
  );
});
