import { einsumShape, rearrangeShape, reshapeShape, ShapeError, sliceShape } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { failingCases, type TypeCase } from '../../support/compile-cases.js';
import { type Call, drawCalls, einsumCall, rearrangeCall, reshapeCall, sliceCall } from './draw-calls.js';

// For a longer search: RANKWISE_SEED=2 RANKWISE_RUNS=5000 npx vitest run types-test/algebra/patterns
const SEED = Number(process.env.RANKWISE_SEED ?? 1);
const RUNS = Number(process.env.RANKWISE_RUNS ?? 300);

const IMPORTS = `import type * as R from 'rankwise';
type Admits<Wide, Value> = [Value] extends [Wide] ? true : Wide;
type Unnamed<S> = { [Axis in keyof S]: S[Axis] extends object ? number : S[Axis] };`;

const json = (value: unknown) => JSON.stringify(value);

function attempt(operation: Function, call: Call): number[] | ShapeError {
  try {
    return operation(...call);
  } catch (error) {
    if (error instanceof ShapeError) return error;
    throw error;
  }
}

/** The text of a type that holds `value` and knows less about it. `turn` varies what is forgotten. */
function blur(value: unknown, turn: { count: number }): string {
  const next = (period: number) => (turn.count = (turn.count * 75 + 74) % 65537) % period;
  if (typeof value === 'number') {
    // A named length is taken as a symbol, which does not allow for the special rules of 0 and 1.
    const named = value < 2 ? 'number' : `R.Dim<'${value}'>`;
    return ['number', named, `${value} | 5`][next(8)] ?? `${value}`;
  }
  if (typeof value === 'string') return json(value);
  if (!Array.isArray(value)) {
    const entries = Object.entries(value as object);
    return `{ ${entries.map(([name, length]) => `${json(name)}${next(6) ? '' : '?'}: ${blur(length, turn)}`).join('; ')} }`;
  }
  const items = value.map((item) => blur(item, turn));
  if (next(3) === 0)
    items.splice(next(items.length + 1), next(3), Array.isArray(value[0]) ? '...number[][]' : '...number[]');
  return `${next(2) ? 'readonly ' : ''}[${items.join(', ')}]`;
}

describe.each([
  { type: 'ReshapeShape', operation: reshapeShape, drawCall: reshapeCall },
  { type: 'SliceShape', operation: sliceShape, drawCall: sliceCall },
  { type: 'EinsumShape', operation: einsumShape, drawCall: einsumCall },
  { type: 'RearrangeShape', operation: rearrangeShape, drawCall: rearrangeCall },
])('$type', ({ type, operation, drawCall }) => {
  const outcomes = drawCalls(drawCall, RUNS, SEED).map((call) => ({ call, outcome: attempt(operation, call) }));
  const valid = outcomes.filter(({ outcome }) => Array.isArray(outcome));

  test('is fuzzed with both valid and invalid calls', () => {
    expect(valid.length / RUNS).toBeGreaterThan(0.25);
    expect(valid.length / RUNS).toBeLessThan(0.85);
  });

  test('gives the result or the message of its function', async () => {
    const cases = outcomes.map(({ call, outcome }): TypeCase => [
      `R.${type}<${call.map(json).join(', ')}>`,
      outcome instanceof ShapeError ? `R.ShapeMismatch<${json(outcome.message)}>` : json(outcome),
    ]);
    expect(await failingCases(IMPORTS, cases)).toEqual([]);
  });

  test('admits the result when lengths, ranks and members of unions are unknown', async () => {
    const turn = { count: SEED };
    const cases = valid.map(({ call, outcome }): TypeCase => [
      `Admits<Unnamed<R.${type}<${call.map((argument) => blur(argument, turn)).join(', ')}>>, ${json(outcome)}>`,
      'true',
    ]);
    expect(await failingCases(IMPORTS, cases)).toEqual([]);
  });
});
