import * as rankwise from 'rankwise';
import { expect, test } from 'vitest';
import { assumeSideEffects, bundle, sizeCeilings } from '../../scripts/bundle.js';

/** The imports that miss their ceilings. Each is held at its size, so that it cannot grow. */
const MISSES: Record<string, number> = { 'lift alone': 8229 };

test.each(sizeCeilings)('$name is within $ceiling bytes or its known miss', async ({ name, entry, ceiling }) => {
  const { bytes } = await bundle(entry);
  expect(bytes).toBeLessThanOrEqual(MISSES[name] ?? ceiling);
  expect(bytes > ceiling, 'whether it is listed as a miss').toBe(name in MISSES);
});

test('importing the package does nothing', async () => {
  expect((await bundle("import 'rankwise';", [assumeSideEffects])).code).toBe('');
});

test('the pattern parsers cost nothing to someone who imports everything else', async () => {
  const parsers = [
    'sliceShape',
    'einsumShape',
    'rearrangeShape',
    'einopsReduceShape',
    'einopsRepeatShape',
    'einopsEinsumShape',
  ];
  const patternModules = async (names: string[]) => {
    const { modules } = await bundle(`export { ${names.join()} } from 'rankwise';`);
    return modules.filter((file) => file.startsWith('dist/algebra/notation/'));
  };
  expect(await patternModules(parsers)).not.toEqual([]);
  expect(await patternModules(Object.keys(rankwise).filter((name) => !parsers.includes(name)))).toEqual([]);
});

test('a bundle that does not import jit generates no code', async () => {
  const others = Object.keys(rankwise).filter((name) => name !== 'jit');
  expect((await bundle("export { jit } from 'rankwise';")).code).toMatch(/\bFunction\(/);
  expect((await bundle(`export { ${others.join()} } from 'rankwise';`)).code).not.toMatch(/\b(?:Function|eval)\(/);
});
