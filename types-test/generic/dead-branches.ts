// Programs with a branch that a constraint rules out. The compiler shows its value as `never`, and yet holds it generic.
import type { Program } from './programs.js';

const CALLS = [
  'shapeOf($x)',
  'add($x, $x)',
  'sum($x)',
  'flattenDeep($x)',
  'toMatrix($x)',
  'squeeze($x)',
  'reduceAlong($x, 0, (line) => line)',
  'withBatch($x, (batch) => batch)',
];

/** Each call on such a value, and on the containers of one. */
export const deadBranches: Program[] = [
  ...CALLS.map((call): Program => [
    `export const f = <T extends [number]>(x: T) => (isPoint(x) ? [${['x', '[x, x]', 'new Set([x])'].map((value) => call.replaceAll('$x', value)).join(', ')}] : 0);`,
  ]),
  [
    "export const f = <T extends V>(x: T) => { const m = [toMatrix(x, { vector: 'row' })]; return hasShape(m, [2, 2], isNumber) ? shapeOf(m).length : 'other'; };",
    'f(1) === "other"',
    'boolean',
    true,
  ],
];
