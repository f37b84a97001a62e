// Programs in which a guard leaves an intersection that has no values. The compiler shows it as `never`, and yet keeps it.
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
    'f(1)',
    "'other' | 1",
    'other',
  ],
  ['export const f = <T extends Item>(x: T | [[T]]) => (hasShape(x, [2, 2], isNumber) ? squeeze(x) : 0);'],
  ['export const f = <T,>(x: T | [T]) => (hasShape(x, [2]) ? shapeOf(x) : 0);', 'f<Point>([1, 2])', '[2] | 0', [2]],
];
