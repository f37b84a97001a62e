// Calls each annotated function of docs/examples in every form, and has the compiler confirm that the value belongs to the type.
import { expect, test } from 'vitest';
import { jStat } from '../../docs/examples/annotating-jstat.js';
import * as math from '../../docs/examples/annotating-mathjs.js';
import { compileUnits } from '../mirror/compile.js';
import { builtDeclarations } from '../mirror/fuzz.js';

const SHAPES = [[], [1], [3], [1, 1], [1, 3], [3, 1], [2, 3], [3, 3], [2, 2, 3]];

/** An argument, as a value and as source. */
type Argument = readonly [value: unknown, source: string];

/** A function, as a value and as source, and the lists of arguments to try. */
interface Subject {
  name: string;
  fn: (...args: any[]) => unknown;
  callee: string;
  /** What follows the call. */
  suffix?: string;
  lists: Argument[][];
}

function filled([length, ...inner]: number[], start = 2): unknown {
  return length === undefined
    ? start
    : Array.from({ length }, (_, index) => filled(inner, start + index * (index + inner.length)));
}

const literal = (value: unknown): Argument => [value, JSON.stringify(value)];
const literals = SHAPES.map((shape) => literal(filled(shape)));
const declared = SHAPES.map((shape): Argument => [filled(shape), `given<number${'[]'.repeat(shape.length)}>(0)`]);
const singles = [...literals, ...declared].map((argument) => [argument]);
const pairs = [literals, declared].flatMap((forms) => forms.flatMap((first) => forms.map((second) => [first, second])));
const withAxes = singles.flatMap(([first]) => [0, 1, 2].map((axis) => [first, literal(axis)]));

const STATISTICS = ['sum', 'product', 'mean', 'median', 'min', 'max', 'range', 'variance', 'stdev'] as const;
const JSTAT = [
  ...STATISTICS,
  'abs',
  'exp',
  'log',
  'add',
  'subtract',
  'divide',
  'pow',
  'dot',
  'covariance',
  'corrcoeff',
  'transpose',
  'multiply',
] as const;

const everyList = [...singles, ...pairs, ...withAxes];
const moduleOf = (library: string) => `given<typeof import('../docs/examples/annotating-${library}.js')>(0)`;

const libraries: Record<string, Subject[]> = {
  mathjs: Object.entries(math).map(([name, fn]) => ({
    name,
    fn,
    callee: `${moduleOf('mathjs')}.${name}`,
    lists: everyList,
  })),
  jStat: [
    ...JSTAT.map((name) => ({ name, fn: jStat[name], callee: `${moduleOf('jstat')}.jStat.${name}`, lists: everyList })),
    ...STATISTICS.map((name) => ({
      name: `${name} by column`,
      fn: (rows: number[][]) => jStat(rows)[name](),
      callee: `${moduleOf('jstat')}.jStat`,
      suffix: `.${name}()`,
      lists: singles,
    })),
  ],
};

/** The type of all that is nested as a value is, with elements of its kind. */
function typeOf(value: unknown): string {
  return Array.isArray(value) ? `[${Array.from(value, typeOf).join(', ')}]` : typeof value;
}

/** The calls that return, each with a claim that holds if the value belongs to its type. */
function claimsAbout({ fn, callee, suffix = '', lists }: Subject) {
  return lists.flatMap((list) => {
    try {
      const value = fn(...list.map(([argument]) => structuredClone(argument)));
      const call = `const fn = ${callee}, result = fn(${list.map(([, source]) => source).join(', ')})${suffix};`;
      return { call, belongs: `const belongs: typeof result = given<${typeOf(value)}>(0);` };
    } catch {
      return [];
    }
  });
}

test.for([
  ['mathjs', 25],
  ['jStat', 15],
] as const)('what %s returns belongs to its annotated type', async ([library, least]) => {
  const subjects = libraries[library];
  const claims = subjects.flatMap((subject) => claimsAbout(subject).map((unit) => ({ name: subject.name, unit })));
  const errors = await compileUnits(
    claims.map(({ unit }) => unit),
    '7',
    builtDeclarations(),
    'strict',
  );
  const compiling = claims
    .map((claim, index) => ({ ...claim, errors: errors[index] }))
    .filter(({ errors }) => !errors.call);

  expect(
    compiling.filter(({ errors }) => errors.belongs).map(({ unit, errors }) => `${unit.call} ${errors.belongs}`),
  ).toEqual([]);
  expect(new Set(compiling.map(({ name }) => name)).size).toBe(subjects.length);
  expect(subjects.length).toBeGreaterThanOrEqual(least);
});
