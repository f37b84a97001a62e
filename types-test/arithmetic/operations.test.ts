import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failingCases, type TypeCase } from '../support/compile-cases.js';

const LIMIT = BigInt(Number.MAX_SAFE_INTEGER);
const IMPORTS = `import type { SubtractNumerals } from '../src/arithmetic/numeral.js';
import type { Add, DivMod, Multiply } from '../src/arithmetic/operations.js';`;

// Runs of nines and zeros make carries and borrows travel.
const digit = fc.oneof(fc.nat(9), fc.constantFrom(0, 9));
const operand = fc
  .array(digit, { minLength: 1, maxLength: 16, size: 'max' })
  .map((digits) => BigInt(digits.join('')))
  .filter((n) => n <= LIMIT);
const literal = (n: bigint) => (n > LIMIT ? 'number' : String(n));
const numeral = (n: bigint) =>
  `'${String(n || '')
    .split('')
    .reverse()
    .join('')}'`;

function casesOf([a, b]: readonly [bigint, bigint]): TypeCase[] {
  return [
    [`Add<${a}, ${b}>`, literal(a + b)],
    [`Multiply<${a}, ${b}>`, literal(a * b)],
    [`SubtractNumerals<${numeral(a)}, ${numeral(b)}>`, a < b ? 'false' : numeral(a - b)],
    [`DivMod<${a}, ${b}>`, b === 0n ? '[number, number]' : `[${a / b}, ${a % b}]`],
  ];
}

test('the compiler agrees with BigInt', async () => {
  const edges = [0n, 1n, 2n, 10n, 6361n, LIMIT / 6361n, LIMIT / 2n + 1n, LIMIT - 1n, LIMIT];
  const pairs = [
    ...Array.from({ length: 100 }, (_, n) => [BigInt(n) / 10n, BigInt(n) % 10n] as const),
    ...edges.flatMap((a) => edges.map((b) => [a, b] as const)),
    ...fc.sample(fc.tuple(operand, operand), { seed: 1, numRuns: 400 }),
  ];
  expect(await failingCases(IMPORTS, pairs.flatMap(casesOf))).toEqual([]);
});

test('anything but a safe literal whole number gives number, on either side', async () => {
  const others = ['number', 'any', "import('../src/core.js').Dim<'n'>", '-1', '0.5', '1e21', '9007199254740992'];
  const cases = others
    .flatMap((other) => [`<${other}, 2>`, `<2, ${other}>`])
    .flatMap((operands): TypeCase[] => [
      [`Add${operands}`, 'number'],
      [`Multiply${operands}`, 'number'],
      [`DivMod${operands}`, '[number, number]'],
    ]);
  expect(await failingCases(IMPORTS, cases)).toEqual([]);
});

test('unions distribute', async () => {
  const cases: TypeCase[] = [
    ['Add<1 | 2, 10 | 20>', '11 | 12 | 21 | 22'],
    ['Multiply<0 | 2, 3 | 5>', '0 | 6 | 10'],
    ['DivMod<7 | 8, 2 | 3>', '[3, 1] | [2, 1] | [4, 0] | [2, 2]'],
  ];
  expect(await failingCases(IMPORTS, cases)).toEqual([]);
});
