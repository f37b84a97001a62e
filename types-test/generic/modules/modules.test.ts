import { describe, expect, test } from 'vitest';
import { builtDeclarations } from '../../mirror/fuzz.js';
import { drawModules } from './draw.js';
import { describeFaults, findFaults, type Subject } from './fuzz.js';

const SEED = 1;

test('a seed always gives the same modules', () => {
  expect(drawModules(SEED, 50)).toEqual(drawModules(SEED, 50));
  expect(drawModules(SEED, 50)).not.toEqual(drawModules(SEED + 1, 50));
});

test.each([
  ['5.4', 50, 1],
  ['6', 50, 2],
  ['7', 300, 3],
] as const)('on TypeScript %s, %i modules compile, publish and keep the promise', async (compiler, count, seed) => {
  const { faults, returned } = await findFaults(drawModules(seed, count), { compiler });
  expect(describeFaults(faults)).toBe('');
  // A module that throws has no value to check.
  expect(returned).toBeGreaterThan(0.8 * count);
});

test.each(['loose', 'strictest'] as const)('and so do 100 under the %s flags', async (flags) => {
  const { faults } = await findFaults(drawModules(4, 100), { compiler: '7', flags });
  expect(describeFaults(faults)).toBe('');
});

describe('a planted fault is caught', () => {
  async function kindsOfFault(subject: Partial<Subject>, count = 60) {
    const { faults } = await findFaults(drawModules(SEED, count), { compiler: '7', ...subject });
    return faults.map(({ kind }) => kind);
  }

  function declarationsWith(truth: RegExp, lie: string): Partial<Subject> {
    expect(builtDeclarations()).toMatch(truth);
    return { declarations: builtDeclarations().replace(truth, lie) };
  }

  test('a result that forgets its constraint', async () => {
    expect(await kindsOfFault(declarationsWith(/bound: Answered<Inputs, 'bound'>/, 'bound: unknown'))).toContain(
      'does not compile',
    );
  });

  test('a type parameter that is always taken for a scalar', async () => {
    const subject = declarationsWith(/(type IsOwnItem<T>) = [^;]*/, '$1 = true');
    expect(await kindsOfFault(subject)).toContain('the value does not belong to its type');
  });

  test('a result whose name is not exported', async () => {
    const subject = declarationsWith(/export declare type NarrowedByRank</, 'declare type NarrowedByRank<');
    const kinds = await kindsOfFault(subject);
    expect(kinds.filter((kind) => kind === 'emits what is private' || kind === 'does not compile')).not.toEqual([]);
  });

  test('a function that returns the wrong form', async () => {
    const overrides = { flattenDeep: (value: unknown) => [[value]] };
    expect(await kindsOfFault({ overrides })).toContain('the value does not belong to its type');
  });

  test('a module that costs too much', async () => {
    expect(await kindsOfFault({ compiler: '5.4', maxInstantiations: 1000 }, 3)).toContain('costs too much');
  });
});
