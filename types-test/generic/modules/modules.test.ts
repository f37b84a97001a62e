import { describe, expect, test } from 'vitest';
import { builtDeclarations } from '../../mirror/fuzz.js';
import { drawModules } from './draw.js';
import { expectNoFault } from './expect-no-fault.js';
import { findFaults, type Subject } from './fuzz.js';

const SEED = 1;

test('a seed always gives the same modules', () => {
  expect(drawModules(SEED, 50)).toEqual(drawModules(SEED, 50));
  expect(drawModules(SEED, 50)).not.toEqual(drawModules(SEED + 1, 50));
});

test('100 modules compile, publish and keep the promise', async () => {
  await expectNoFault(5, 100, { compiler: '7' });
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
