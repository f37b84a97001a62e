// Holds each row of docs/coverage.md to the shapes that the real function gives. NumPy answered standard.jsonl.
// For other calls of TensorFlow.js: RANKWISE_SEED=2 npx vitest run types-test/conformance/coverage
import * as tf from '@tensorflow/tfjs-core';
import { windowShape } from 'rankwise';
import { expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { failingCases, type TypeCase } from '../support/compile-cases.js';
import { IMPORT } from '../support/shape-twins.js';
import { tensorflowCases } from './tensorflow-calls.js';

const SEED = Number(process.env.RANKWISE_SEED ?? 1);
const LEAST_CALLS = 8;
const PARAMETERS = /\b(?:S|T|U|N|To|Axis|Axes|Keep|Full|Parts|Pattern|Widths|Window)\b/g;

const sections = readText('docs/coverage.md').split('\n## ');
const standardLines = readText('types-test/conformance/standard.jsonl').trim().split('\n');

/** The page's own types, which its tables use. */
const helpers = /```ts\n(.*?)```/s.exec(sections.find((text) => text.startsWith('Reading'))!)![1];

/** Each function in the table under a heading, with its type if it has one. */
function rowsOf(section: string): [name: string, type: string | undefined][] {
  return [...section.matchAll(/^\| (`.*?`) +\| (?:`(.*?)`|none)/gm)].flatMap(([, names, type]) =>
    names.split(', ').map((name): [string, string | undefined] => [name.slice(1, -1), type]),
  );
}

/** A type of the table, with values in the place of its parameters. */
function applied(type: string, values: object): string {
  return type
    .replaceAll(/\b[A-Z]\w+(?=<)/g, (name) => (helpers.includes(`type ${name}<`) ? name : `R.${name}`))
    .replaceAll(PARAMETERS, (name) => JSON.stringify(Reflect.get(values, name)) ?? 'undefined');
}

test.each([
  { heading: 'The array API standard', cases: standardLines.map((line) => JSON.parse(line)) },
  { heading: 'TensorFlow.js', cases: tensorflowCases(SEED) },
])('each type for $heading gives the real shapes', async ({ heading, cases }) => {
  const rows = rowsOf(sections.find((text) => text.startsWith(heading))!);
  const types = new Map(rows.filter(([, type]) => type));
  expect(new Set(cases.map(({ name }) => name))).toEqual(new Set(types.keys()));
  const callsOf = (name: string) => cases.filter((each) => each.name === name).length;
  expect([...types.keys()].filter((name) => callsOf(name) < LEAST_CALLS)).toEqual([]);

  const claims = cases.map(({ name, values, result }): TypeCase => [
    `/* ${name} */ ${applied(types.get(name)!, values)}`,
    JSON.stringify(result),
  ]);
  expect(await failingCases(`${IMPORT}\n${helpers}`, claims)).toEqual([]);
});

test('TensorFlow.js misapplies a numeric padding to a window that is not square', () => {
  const window = { axes: [0, 1], size: [1, 3], padding: 1 } as const;
  expect(windowShape([5, 5, 1], window)).toEqual([7, 5, 1]);
  expect(tf.conv2d(tf.ones<tf.Rank.R3>([5, 5, 1]), tf.ones<tf.Rank.R4>([1, 3, 1, 1]), 1, 1).shape).toEqual([7, 7, 1]);
});
