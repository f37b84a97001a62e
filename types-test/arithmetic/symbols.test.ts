// Draws expressions in symbols, and values for their names. The type, evaluated, must be the function's answer.
// For a longer search: RANKWISE_SEED=2 RANKWISE_RUNS=5000 npx vitest run types-test/arithmetic/symbols
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compileInScope, runInScope } from '../generic/scope.js';
import { type Dice, diceFor } from '../mirror/dice.js';

const SEED = Number(process.env.RANKWISE_SEED ?? 1);
const RUNS = Number(process.env.RANKWISE_RUNS ?? 400);

const NAMES = ['b', 't', 't2', 'D', 'n_heads'];
const ALL_ONE = `const ${NAMES.map((name) => `${name} = sym('${name}', 1)`).join()};`;

type Operator = 'plus' | 'minus' | 'times' | 'quotient' | 'divide' | 'minimum' | 'maximum';
type Expression = string | [Operator, Expression, Expression];

function drawExpression(dice: Dice, depth: number, operators: readonly Operator[]): Expression {
  if (depth === 0 || dice.oneIn(5)) return dice.oneIn(3) ? String(dice.pick([0, 1, 2, 3, 12])) : dice.pick(NAMES);
  return [dice.pick(operators), drawExpression(dice, depth - 1, operators), drawExpression(dice, depth - 1, operators)];
}

function written(expression: Expression): string {
  if (typeof expression === 'string') return expression;
  return `${expression[0]}(${written(expression[1])}, ${written(expression[2])})`;
}

/** The same polynomial, with some operands swapped, some sums and products regrouped, and some products multiplied out. */
function reordered(dice: Dice, expression: Expression): Expression {
  if (typeof expression === 'string') return expression;
  const [operator, ...operands] = expression;
  const [left, right] = (dice.oneIn(2) ? operands : operands.toReversed()).map((part) => reordered(dice, part));
  if (typeof left === 'string' || dice.oneIn(3)) return [operator, left, right];
  const [inner, first, second] = left;
  if (inner === operator) return [operator, first, [operator, second, right]];
  return operator === 'times' ? ['plus', ['times', first, right], ['times', second, right]] : [operator, left, right];
}

/** Calls that fit for any lengths `x`, `y` and `z`, but for a few that are too short. */
const OPERATIONS = [
  'broadcastShape([[x, 1, z], [y, z]])',
  'broadcastToShape([1, y], [z, x, y])',
  'concatShape([[x, y], [x, z], [x, 1]], 1)',
  "einopsEinsumShape('row in, in out -> out row', [[x, y], [y, z]])",
  "einopsReduceShape('(a 2) b -> (a b)', [times(x, 2), y])",
  "einopsRepeatShape('a b -> (a n) (b 3)', [x, y], { n: z })",
  'matmulShape([z, x, y], [y, z])',
  'padShape([x, y], [[1, z], [z, z]])',
  "rearrangeShape('a (b c) -> c (a b)', [x, times(y, z)], { b: y })",
  'reshapeShape([x, y, z], [y, -1])',
  'reshapeShape([times(x, 6), y], [-1, 2, x])',
  'shapeSize([x, y, z])',
  "signatureShape('(m),(n)->(m+n-1, 2*m, n/2)', [[x], [y]])",
  "sliceShape([x, plus(y, 2), z], '1:, 1:-1, ::-1')",
  "sliceShape([times(x, 2), y, z], '::2, :3, -2:')",
  'splitShape([times(x, 3), y], 3)',
  'splitShape([plus(x, y), z], [y, x])',
  'stackShape([[x, y], [x, y]], 1)',
  'takeShape([x, y], [z, 2], 1)',
  'tensordotShape([x, y, 2], [y, 2, z])',
  'tileShape([x, y], [z, 2])',
  'windowShape([x, y], { axes: [0, 1], size: 3, stride: [1, 2], padding: 1 })',
  "windowShape([times(x, 2), y], { axes: [0, 1], size: 5, stride: [2, 1], padding: 'same' })",
  'windowShape([plus(x, y)], { axes: [0], size: y, dilation: 1 })',
  'windowShape([times(x, 2), times(y, 3)], { axes: [0, 1], size: [3, 2], stride: [2, 3], padding: [1, 0], ceil: true })',
  'windowShape([x, y], { axes: [0, 1], size: 4, stride: 2, padding: [1, [0, 3]], outputPadding: [0, 1], transposed: true })',
  'windowShape([x, y], { axes: [0, 1], size: 3, padding: [[2, 0], [z, 1]] })',
  'reshapeShape([x, y], [z, divide(x, z), -1])',
  'concatShape([[divide(x, 2)], [divide(y, z)], [x]])',
  'padShape([x, y], z)',
  "signatureShape('(m),(n)->(min(m,n), max(m,m)+1)', [[x], [y]])",
  "bindShapes({ s: 'p q p*q+1 2*p/2' }, { s: [x, y, plus(times(x, y), 1), x] }, { p: x, q: y }).shapes.s",
];

/** The type of each module's `result`, as the compiler writes it, or its errors. */
async function typesOf(sources: readonly string[]): Promise<string[]> {
  const compiled = await compileInScope(sources, { compiler: '7' });
  return compiled.map(({ errors, declaration }) => errors[0] ?? /const result(?::| =) (.*);/.exec(declaration)![1]);
}

/** The value that a type spells, in which `number` is any number. */
function evaluated(type: string, values: Record<string, number>): unknown {
  const arithmetic = type.replaceAll(/R\.Sym<"(.*?)">/g, '($1) + 0').replaceAll(/\bnumber\b/g, 'anyNumber');
  return type.startsWith('TS') ? type : runInNewContext(arithmetic, { ...values, anyNumber: expect.any(Number) });
}

function ignoreShapeError(error: Error): void {
  expect(error.name).toBe('ShapeError');
}

/** Checks each program that returns, and gives the share of all whose type is exact. */
async function checkPrograms(write: (dice: Dice) => string): Promise<number> {
  const programs = diceFor(SEED, RUNS).map((dice) => {
    const values = Object.fromEntries(NAMES.map((name) => [name, dice.below(7)]));
    return {
      values,
      source: `const ${NAMES.map((name) => `${name} = sym('${name}', ${values[name]})`).join()}; ${write(dice)}`,
    };
  });
  const types = await typesOf(programs.map(({ source }) => source));
  let exact = 0;
  for (const [index, { source, values }] of programs.entries()) {
    const answer = await runInScope(source, 'result').catch(ignoreShapeError);
    if (answer === undefined) continue;
    expect(answer, `${source} is typed ${types[index]}`).toEqual(evaluated(types[index], values));
    if (!types[index].includes('number')) exact++;
  }
  return exact / RUNS;
}

test('arithmetic on symbols has a type that evaluates to its answer', async () => {
  const operators: Operator[] = ['plus', 'plus', 'minus', 'times', 'times', 'times', 'quotient'];
  const write = (dice: Dice) => `export const result = ${written(drawExpression(dice, 3, operators))};`;
  expect(await checkPrograms(write)).toBeGreaterThan(1 / 3);
});

test('so has arithmetic that divides exactly, or takes the smaller or the larger', async () => {
  const operators: Operator[] = [
    'plus',
    'minus',
    'times',
    'times',
    'divide',
    'divide',
    'quotient',
    'minimum',
    'maximum',
  ];
  const write = (dice: Dice) => `export const result = ${written(drawExpression(dice, 2 + dice.below(2), operators))};`;
  expect(await checkPrograms(write)).toBeGreaterThan(1 / 6);
});

test('a quotient of symbols, times its divisor, has the type of the dividend', async () => {
  const pairs = diceFor(SEED, RUNS / 4).map((dice) =>
    [2, 1].map((depth) => `plus(${written(drawExpression(dice, depth, ['plus', 'times']))}, ${dice.pick(NAMES)})`),
  );
  const programs = pairs.flatMap(([a, b]) => [a, `times(divide(${a}, ${b}), ${b})`]);
  const types = await typesOf(programs.map((text) => `${ALL_ONE} export const result = ${text};`));
  const divided = [...pairs.keys()].filter((index) => !types[2 * index + 1].includes('cannot divide'));
  expect(divided.length).toBeGreaterThan(RUNS / 5);
  for (const index of divided) expect(types[2 * index + 1], programs[2 * index + 1]).toBe(types[2 * index]);
});

test('each shape operation on symbols has a type that evaluates to its answer', async () => {
  const write = (dice: Dice) => {
    const lengths = ['x', 'y', 'z'].map(
      (name) => `${name} = ${written(drawExpression(dice, dice.below(3), ['plus', 'times']))}`,
    );
    return `const ${lengths.join()}; export const result = ${dice.pick(OPERATIONS)};`;
  };
  expect(await checkPrograms(write)).toBeGreaterThan(0.5);
});

test('two orders of one polynomial give one type', async () => {
  const pairs = diceFor(SEED, RUNS).map((dice) => {
    const expression = drawExpression(dice, 3, ['plus', 'times']);
    return [expression, reordered(dice, expression)].map(written);
  });
  const types = await typesOf(pairs.flat().map((text) => `${ALL_ONE} export const result = ${text};`));
  expect(pairs.filter(([first, second]) => first !== second).length).toBeGreaterThan(RUNS / 2);
  expect(types.filter((type) => !/^(R\.Sym<"[^"]+">|\d+)$/.test(type))).toEqual([]);
  pairs.forEach((pair, index) => expect(types[2 * index], pair.join(' and ')).toBe(types[2 * index + 1]));
});
