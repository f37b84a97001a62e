// The limits of long chains of generic calls, and the remedies that docs/limits.md gives for them.
import { describe, expect, test } from 'vitest';
import { claimOnResult } from '../support/exact-claim.js';
import { compileInScope, runInScope } from './scope.js';

const SAME_FORM = ': R.SameForm<T, number>';

const lines = (count: number, line: (step: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join('\n');

/** A function of so many steps. `second` gives each its second argument, and `typeAt` its annotation. */
function chain(count: number, second: (step: number) => string, typeAt: (step: number) => string): string {
  const steps = lines(count, (step) => `const x${step}${typeAt(step)} = add(x${step - 1}, ${second(step)});`);
  return `export function f<T extends V>(x0: T) { ${steps} return x${count}; }`;
}

/** Functions that each call the last. */
function helpers(count: number, returns: string): string {
  const each = lines(
    count,
    (step) => `const f${step} = <T extends R.Nested<number>>(x: T)${returns} => add(f${step - 1}(x), 1);`,
  );
  return `const f0 = <T>(x: T) => x; ${each} export const f = f${count};`;
}

const one = () => '1';
const itself = (step: number) => `x${step - 1}`;
const never = () => '';

const REMEDIES = [
  ['a type on every tenth of 40 steps', chain(40, one, (step) => (step % 10 ? '' : SAME_FORM)), 'number[]', [41]],
  ['a return type on each of 20 helpers', helpers(20, SAME_FORM), '[number]', [21]],
  [
    'a type on every fourth of 16 steps that use their input twice',
    chain(16, itself, (step) => (step % 4 ? '' : ': V')),
    'V',
    [65_536],
  ],
] as const;

test('with no annotation, 30 steps compile', async () => {
  const [{ errors }] = await compileInScope([chain(30, one, never)], { compiler: '7' });
  expect(errors).toEqual([]);
});

describe.for(REMEDIES)('%s', ([, source, type, value]) => {
  test.for(['5.4', '7'] as const)('compiles to a short declaration on TypeScript %s', async (compiler) => {
    const program = `${source}\nconst result = f([1]); ${claimOnResult(type)}`;
    const [{ errors, declaration, instantiations }] = await compileInScope([program], { compiler });
    expect(errors).toEqual([]);
    expect(declaration.length).toBeLessThan(300);
    expect(instantiations).toBeLessThan(500_000);
  });

  test('gives its value', async () => {
    expect(await runInScope(source, 'f([1])')).toEqual(value);
  });
});
