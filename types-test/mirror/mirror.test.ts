import * as rankwise from 'rankwise';
import { describe, expect, test } from 'vitest';
import { calls } from './calls.js';
import { builtDeclarations, describeFaults, findFaults, type Subject } from './fuzz.js';
import { drawPrograms } from './programs.js';

const SEED = 1;

test('the table calls every public function', () => {
  const functions = Object.entries(rankwise).filter(
    ([, value]) => typeof value === 'function' && !(value.prototype instanceof Error),
  );
  expect(Object.keys(calls).sort()).toEqual(functions.map(([name]) => name).sort());
  for (const { name, source } of drawPrograms(SEED, 300)) expect(source).toMatch(new RegExp(`\\b${name}[(<]`));
});

test('a seed always gives the same programs', () => {
  const sources = (seed: number) => drawPrograms(seed, 100).map(({ source }) => source);
  expect(sources(SEED)).toEqual(sources(SEED));
  expect(sources(SEED)).not.toEqual(sources(SEED + 1));
});

test('in 3,000 programs the types mirror the values', async () => {
  const { faults, excused } = await findFaults(drawPrograms(SEED, 3000));
  expect(describeFaults(faults)).toBe('');
  // The limits must stay rare.
  expect(excused.length).toBeLessThan(60);
});

test.each(['loose', 'strictest'] as const)('they do so under the %s flags too', async (flags) => {
  const { faults } = await findFaults(drawPrograms(SEED + 1, 1000), { flags });
  expect(describeFaults(faults)).toBe('');
});

describe('a planted lie is caught', () => {
  const kindsOfFault = async (name: string, subject: Subject) =>
    (await findFaults(drawPrograms(SEED, 120, [name]), subject)).faults.map(({ kind }) => kind);

  function declarationsWith(truth: RegExp, lie: string): Subject {
    expect(builtDeclarations()).toMatch(truth);
    return { declarations: builtDeclarations().replace(truth, lie) };
  }

  test('a guard that narrows the wrong way', async () => {
    const subject = declarationsWith(/Narrowed<T, IsContainer<T>, Guard>/, 'Narrowed<T, IsScalar<T>, Guard>');
    expect(await kindsOfFault('isContainer', subject)).toContain('the value does not belong to its type');
  });

  test('a type that forgets that a container may be empty', async () => {
    const subject = declarationsWith(/type OrEmpty<Shapes, Empty> = [^;]*/, 'type OrEmpty<Shapes, Empty> = Shapes');
    expect(await kindsOfFault('shapeOf', subject)).toContain('the value does not belong to its type');
  });

  test('a function that aligns at the wrong end', async () => {
    const broadcast = (args: unknown[], fn: () => unknown, options?: object): unknown =>
      Reflect.apply(rankwise.broadcast, undefined, [args, fn, { ...options, align: 'leading' }]);
    expect(await kindsOfFault('broadcast', { library: { ...rankwise, broadcast } })).toContain(
      'the value does not belong to its type',
    );
  });
});
