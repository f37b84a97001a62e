// Holds each row of docs/coverage.md to the shape that the real function gives. NumPy answered standard.jsonl.
import { expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { failingCases, type TypeCase } from '../support/compile-cases.js';
import { IMPORT } from '../support/shape-twins.js';
import { tensorflowCases } from './tensorflow-calls.js';

const standardLines = readText('types-test/conformance/standard.jsonl').trim().split('\n');

/** Each function in the table under a heading, with its type if it has one. */
function rowsOf(section: string): [name: string, type: string | undefined][] {
  return [...section.matchAll(/^\| (`.*?`) +\| (?:`(.*)`|none)/gm)].flatMap(([, names, type]) =>
    names.split(', ').map((name): [string, string | undefined] => [name.slice(1, -1), type]),
  );
}

/** A type of the table, with values in the place of its parameters. */
function applied(type: string, values: object): string {
  return type.replaceAll(/\b[A-Z]\w*/g, (word) => {
    if (word in values) return JSON.stringify(Reflect.get(values, word));
    return word === 'Extract' ? word : `R.${word}`;
  });
}

test.each([
  { heading: 'The array API standard', cases: standardLines.map((line) => JSON.parse(line)) },
  { heading: 'TensorFlow.js', cases: tensorflowCases() },
])('each type for $heading gives the real shape', async ({ heading, cases }) => {
  const section = readText('docs/coverage.md')
    .split('\n## ')
    .find((text) => text.startsWith(heading))!;
  const rows = rowsOf(section);
  const types = new Map(rows.filter(([, type]) => type));
  expect(section).toContain(`${types.size} of these ${rows.length} functions have a type.`);
  expect(new Set(cases.map(({ name }) => name))).toEqual(new Set(types.keys()));
  const claims = cases.map(({ name, values, result }): TypeCase => [
    applied(types.get(name)!, values),
    JSON.stringify(result),
  ]);
  expect(await failingCases(IMPORT, claims)).toEqual([]);
});
