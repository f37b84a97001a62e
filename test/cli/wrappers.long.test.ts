import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { verified } from './fixtures.js';
import { createProject } from './project.js';

const source = `
import { arrayOf, degenerate, dispatch, lift, oneOrMany } from 'rankwise';
import type { Batched, Elementwise, Gufunc, IfOption, Overloads, Reduction, WithShapes } from 'rankwise';
export { shapeOf } from 'rankwise';

type User = { name: string; role: 'admin' | 'guest' };
const total = (row: readonly number[]) => row.reduce((sum, x) => sum + x, 0);

export const repeat = lift((text: string, count: number) => text.repeat(count));
export const rowSums = lift('(n)->()', total);
export const width = degenerate((rows: number[][]) => rows[0].length, [2]);
export const greet = oneOrMany(async (users: User[], loud?: boolean) => users.map(({ name }) => (loud ? name + '!' : name)));
export const size = dispatch('size').method([String], (text) => text.length).method([arrayOf(Date)], (days) => days.map(Number));

const annotated = <Type>(fn: unknown) => fn as Type;
type Unary = Elementwise<(x: number) => number, { ranks: 1 | 2; lengths: false }>;
export const nested = {
  double: annotated<Unary>(lift((x: number) => 2 * x)),
  listed: annotated<Overloads<(x: number) => string>>(lift((x: number) => String(x))),
  sums: annotated<Gufunc<'(n)->()', number>>(rowSums),
  count: annotated<Reduction<User, number, { axis: false; ranks: 1 }>>((users: User[]) => users.length),
  dot: annotated<WithShapes<'(n),(n)->()', (x: number[], y: number[], scale?: number) => number>>(total),
  load: annotated<Batched<(key: string) => Promise<number>>>(async (keys: unknown) => (Array.isArray(keys) ? keys.map(() => 1) : 1)),
};

export function open<const Options extends { multiple?: boolean } = {}>(options?: Options): IfOption<Options, 'multiple', string[], string> {
  return 'one' as never;
}
export function plain(x: number): number {
  throw new Error(String(x));
}
`;
const { outputText } = ts.transpileModule(source, {
  compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
});
const project = createProject({ 'lib.ts': source, 'lib.js': outputText });
afterAll(() => project.remove());

test('with no names, every kind of wrapper and annotation is taken, and nothing else', async () => {
  const { functions } = await verified(project, 'lib.js');
  const statuses = Object.values(functions).map(({ name, status }) => [name, status]);
  expect(Object.fromEntries(statuses)).toEqual({
    repeat: 'true',
    rowSums: 'true',
    width: 'true',
    greet: 'true',
    size: 'true',
    'nested.double': 'true',
    'nested.listed': 'true',
    'nested.sums': 'true',
    'nested.count': 'true',
    'nested.dot': 'true',
    'nested.load': 'true',
    open: 'false',
  });
  expect(functions.open.findings).toEqual([
    { kind: 'type', call: 'open({ multiple: true })', type: 'string[]', got: "'one'" },
  ]);
});
