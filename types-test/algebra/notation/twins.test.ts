import { describe, expect, test } from 'vitest';
import { failingCases, type TypeCase } from '../../support/compile-cases.js';
import { IMPORT, outcomeOf, twinOf, twinsAgree } from '../../support/shape-twins.js';
import { drawCalls, einsumCall, rearrangeCall, reshapeCall, sliceCall } from './draw-calls.js';

// For a longer search: RANKWISE_SEED=2 RANKWISE_RUNS=5000 npx vitest run types-test/algebra/notation
const SEED = Number(process.env.RANKWISE_SEED ?? 1);
const RUNS = Number(process.env.RANKWISE_RUNS ?? 300);

const IMPORTS = `${IMPORT}
type Admits<Wide, Value> = [Value] extends [Wide] ? true : Wide;
type Unnamed<S> = { [Axis in keyof S]: S[Axis] extends object ? number : S[Axis] };`;

const json = (value: unknown) => JSON.stringify(value);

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
  { name: 'reshapeShape', drawCall: reshapeCall },
  { name: 'sliceShape', drawCall: sliceCall },
  { name: 'einsumShape', drawCall: einsumCall },
  { name: 'rearrangeShape', drawCall: rearrangeCall },
])('$name', ({ name, drawCall }) => {
  const calls = drawCalls(drawCall, RUNS, SEED);
  const valid = calls.flatMap((call) => {
    const outcome = outcomeOf(name, call);
    return 'result' in outcome ? [{ call, ...outcome }] : [];
  });

  test('is fuzzed with both valid and invalid calls', () => {
    expect(valid.length / RUNS).toBeGreaterThan(0.25);
    expect(valid.length / RUNS).toBeLessThan(0.85);
  });

  test('has a type that gives the same result or message', async () => {
    const cases = calls.map((call) => twinsAgree(name, call));
    expect(await failingCases(IMPORTS, cases)).toEqual([]);
  });

  test('has a type that admits the result when lengths, ranks and members of unions are unknown', async () => {
    const turn = { count: SEED };
    const cases = valid.map(({ call, result }): TypeCase => {
      const types = call.map((argument) => blur(argument, turn));
      return [`Admits<Unnamed<${twinOf(name, types)}>, ${json(result)}>`, 'true'];
    });
    expect(await failingCases(IMPORTS, cases)).toEqual([]);
  });
});
