// What the caller of an annotated or wrapped function sees: whole lists and whole messages.
import { describe, expect, test } from 'vitest';
import { inEachEditor } from './in-each-editor.js';

const preamble = `
  import { degenerate, lift, oneOrMany } from 'rankwise';
  import type { Batched, Elementwise, Gufunc, Overloads, Reduction, WithShapes } from 'rankwise';
  interface User { name: string; role?: 'admin' | 'guest' }
  interface Style { digits?: number; unit?: string }
  declare const v: number[], m: number[][];`;

/** Each kind of function of `Item`s, and the depths of the arrays in which it takes one. */
const subjects: [declaration: string, depths: number[]][] = [
  ['declare const f: Elementwise<(item: Item) => number>', [0, 1, 2]],
  ["declare const f: Elementwise<(item: Item) => number, { ranks: 0 | 1; stretch: 'none' }>", [0, 1]],
  ['declare const f: Reduction<Item, number>', [0, 2]],
  ["declare const f: Gufunc<'(n)->()', Item, number>", [1, 2]],
  ["declare const f: WithShapes<'(n)->()', (items: Item[]) => number>", [1]],
  ['declare const f: Batched<(item: Item) => Promise<number>>', [0, 1]],
  ['declare const f: Overloads<(item: Item) => number>', [0, 1]],
  ['const f = lift((item: Item) => 1)', [0, 1, 2]],
  ["const f = lift('(n)->()', (items: Item[]) => 1)", [1, 2]],
  ['const f = oneOrMany((items: Item[]) => items.map(() => 1))', [0, 1]],
  ['const f = degenerate((items: Item[][]) => 1, 2)', [0, 1, 2]],
];

const SOLVE = "'(n,n),(n)->(n)'";
const solvers = {
  lift: `const solve = lift(${SOLVE}, (A: number[][], b: number[]) => b);`,
  Gufunc: `declare const solve: Gufunc<${SOLVE}, number>;`,
  WithShapes: `declare const solve: WithShapes<${SOLVE}, (A: number[][], b: number[], fast?: boolean) => number[]>;`,
};

inEachEditor((editor) => {
  const after = (...lines: string[]) => [preamble, ...lines].join('\n');
  // The compilers order the members of a union differently, and only one adds `undefined` to an optional parameter.
  const tidy = (parameter: string) => {
    const [name, type] = parameter.split(/: (.*)/);
    const members = type.split(' | ').filter((member) => member !== 'undefined' || !name.endsWith('?'));
    return `${name}: ${members.sort((a, b) => a.length - b.length).join(' | ')}`;
  };
  const helpAt = async (...lines: string[]) =>
    (await editor.signatureHelp(after(...lines)))!.signatures.map(({ parameters }) => parameters.map(tidy).join(', '));
  const errorsIn = async (...lines: string[]) =>
    (await editor.diagnostics(after(...lines))).map(({ span, message }) => [span, message.split('\n')[0]]);
  // One editor marks an optional property in its label.
  const offered = async (source: string, marker?: string) =>
    (await editor.completions(source, marker)).map((label) => label.replace(/\?$/, ''));

  test.each(subjects)('in a record, only its properties are offered: %s', async (declaration, depths) => {
    for (const depth of depths) {
      const call = (record: string) => `f(${'['.repeat(depth)}${record}${']'.repeat(depth)});`;
      const users = after(declaration.replaceAll('Item', 'User'), call('{ «empty» }'), call("{ name: '', «begun» }"));
      expect(await offered(users, 'empty'), `depth ${depth}`).toEqual(['name', 'role']);
      expect(await offered(users, 'begun'), `depth ${depth}`).toEqual(['role']);
    }
    const styles = after(declaration.replaceAll('Item', 'Style'), `f(${depths[0] === 0 ? '{ «» }' : '[{ «» }]'});`);
    expect(await offered(styles)).toEqual(['digits', 'unit']);
  });

  describe('under a signature', () => {
    test.each([
      ['lift', 'A: number[][] | number[][][], b: number[] | number[][]'],
      ['Gufunc', 'args_0: number[][] | number[][][], args_1: number[] | number[][]'],
      ['WithShapes', 'A: number[][], b: number[], fast?: boolean'],
    ] as const)('%s shows the forms that each parameter takes', async (subject, parameters) => {
      for (const call of ['solve(«»)', 'solve(m, «»)', 'solve(m, «»v)']) {
        expect(await helpAt(solvers[subject], call)).toEqual([parameters]);
      }
    });

    test.each(['lift', 'Gufunc'] as const)('%s puts an error on the argument at fault', async (subject) => {
      const reason = `cannot apply ${SOLVE} to [number], [number, number]; argument 1 needs more axes`;
      expect(await errorsIn(solvers[subject], 'solve(v, m);')).toEqual([
        ['v', expect.stringContaining(`'ShapeMismatch<"${reason}">'.`)],
      ]);
      const [[span, message], ...others] = await errorsIn(solvers[subject], "solve(m, ['a']);");
      expect([span, others]).toEqual(["['a']", []]);
      expect(message).toMatch(/'Expected<\w+<number>, "an element is a string, which this function does not take">'/);
      expect(message).not.toMatch(/\bfn\b/);
    });

    test('WithShapes gives the errors of the declared function, and those of lengths', async () => {
      const errors = await errorsIn(solvers.WithShapes, 'solve(v, m);', "solve(m, ['a']);", 'solve([[1, 2]], v);');
      expect(errors.map(([span]) => span)).toEqual(['v', "'a'", '[[1, 2]]']);
      expect(errors[0][1]).toBe("Argument of type 'number[]' is not assignable to parameter of type 'number[][]'.");
      expect(errors[1][1]).toBe("Type 'string' is not assignable to type 'number'.");
      expect(errors[2][1]).toContain('argument 1 needs n = 1, not 2');
    });
  });

  test('a reduction shows its axis, and puts the error for a wrong one on it', async () => {
    const sum = 'declare const sum: Reduction<number>;';
    expect(await helpAt(sum, 'sum(m, «»)')).toEqual([
      'values: ReadonlyNestedArray<number>',
      'values: ReadonlyNestedArray<number>, axis: number',
    ]);
    const reason = 'axis 2 is out of range for [number, number]; count from 0, or back from -1';
    const [[span, message], ...others] = await errorsIn(sum, 'sum(m, 2);');
    expect([span, others]).toEqual(['2', []]);
    expect(message).toContain(`parameter of type 'number & ShapeMismatch<"${reason}">'.`);
  });

  test('rules show in the parameters', async () => {
    const declared = (type: string) => `declare const f: ${type};`;
    expect(await helpAt(declared('Elementwise<(x: number, k: number) => 0, { ranks: [1 | 2, 0] }>'), 'f(«»)')).toEqual([
      'x: number[] | number[][], k: number',
    ]);
    expect(await helpAt(declared('Reduction<number, number, { keepDims: true }>'), 'f(m, 0, «»)')).toEqual([
      'values: ReadonlyNestedArray<number>, axis: number, keepDims?: boolean',
    ]);
    expect(await helpAt(declared('Batched<(key: string, ttl: number) => 0>'), 'f(«»)')).toEqual([
      'key: string | readonly string[], ttl: number',
    ]);
  });

  test('of three arguments, the error stands on the one that does not fit', async () => {
    const clamp = 'declare const clamp: Elementwise<(x: number, low: number, high: number) => number>;';
    const errors = await errorsIn(clamp, 'clamp([1, 2, 3], [0, 0], 9);', 'clamp([[1], [2, 3]], v, 9);');
    expect(errors.map(([span]) => span)).toEqual(['[0, 0]', '[[1], [2, 3]]']);
  });

  test('the names of the rules are offered', async () => {
    expect(await offered(after("type Get = WithShapes<'(n)->()', (x: number[]) => 0, { «» }>;"))).toEqual([
      'batch',
      'lengths',
    ]);
  });
});
