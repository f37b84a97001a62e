// For a longer search: RANKWISE_SEED=2 RANKWISE_RUNS=3000 npx vitest run types-test/annotate/rules
import type { Shape } from 'rankwise';
import { expect, test } from 'vitest';
import { compileUnits } from '../mirror/compile.js';
import { type Dice, diceFor } from '../mirror/dice.js';
import { builtDeclarations } from '../mirror/fuzz.js';
import { drawRuledCall } from './draw-rules.js';

const SEED = Number(process.env.RANKWISE_SEED ?? 1);
const RUNS = Number(process.env.RANKWISE_RUNS ?? 400);

function nested([length, ...inner]: Shape, leaf: string): string {
  return length === undefined ? leaf : `[${Array.from({ length }, () => nested(inner, leaf)).join(', ')}]`;
}

const plain = (shape: Shape) => `number${'[]'.repeat(shape.length)}`;

/** An argument whose type admits the shape, and shows less of it than a literal would. */
function loosely(dice: Dice, shape: Shape): string {
  const other = plain(Array.from({ length: dice.below(3) }, () => 1));
  return `given<${dice.pick([plain(shape), plain(shape), `${plain(shape)} | ${other}`, nested(shape, 'number')])}>(0)`;
}

const cases = diceFor(SEED, RUNS).map((dice) => {
  const { annotation, shapes, others, result, hasLengths } = drawRuledCall(dice);
  // A declared type of `WithShapes` or `Batched` refuses a union, as a hand-written one would.
  const isLiteral = !result || /^(?:WithShapes|Batched)/.test(annotation) || dice.oneIn(2);
  const args = [...shapes.map((shape) => (isLiteral ? nested(shape, '1') : loosely(dice, shape))), ...others];
  const call = `const result = given<import('rankwise').${annotation}>(0)(${args.join(', ')});`;
  if (!result) return { isRefused: true, unit: { call } };
  const exact = hasLengths ? nested(result, 'number') : plain(result);
  return {
    isRefused: false,
    unit: {
      call,
      belongs: `const belongs: typeof result = given<${isLiteral ? exact : nested(result, 'number')}>(0);`,
      ...(isLiteral && { exact: `const exact: ${exact} = result;` }),
    },
  };
});

test('a call compiles just where the rules allow it, and its type admits the result and, for literals, no other', async () => {
  const units = cases.map(({ unit }) => unit);
  const errors = await compileUnits<string>(units, '7', builtDeclarations(), 'strict');
  const faults = cases.flatMap(({ isRefused, unit }, index) => {
    const found = Object.entries(errors[index]).map(([claim, text]) => `${unit.call} ${claim}: ${text}`);
    if (!isRefused) return found;
    return found.length > 0 ? [] : `${unit.call} compiles`;
  });
  expect(faults).toEqual([]);
  const refused = cases.filter(({ isRefused }) => isRefused).length;
  expect(Math.min(refused, RUNS - refused)).toBeGreaterThan(RUNS / 5);
});
