import { expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';

const caps = [...readText('src/limits.ts').matchAll(/^(?:export )?(?:const|type) ((?:MAX|MIN|Max)\w+) = ([\d_]+)?/gm)];
const rows = readText('docs/limits.md').split('\n');

test('the caps are found', () => {
  expect(caps.map(([, name]) => name)).toEqual(expect.arrayContaining(['MAX_DEPTH', 'MaxTypeDepth']));
});

test.each(caps.map(([, name, value = '']) => [name, value.replaceAll('_', ',')]))(
  '%s has a row in the manual, with its value',
  (name, value) => {
    expect(rows.find((row) => row.startsWith('|') && row.includes(`\`${name}\``))).toContain(`| ${value}`);
  },
);
