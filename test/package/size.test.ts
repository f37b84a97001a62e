import * as rankwise from 'rankwise';
import { expect, test } from 'vitest';
import { faultOf, readBaseline } from '../../bench/baseline/baseline.js';
import { bundleSizes } from '../../bench/baseline/sizes.js';
import { assumeSideEffects, bundle } from '../../scripts/bundle.js';

test.for(bundleSizes)('the bundle of $name is within its baseline, and its ceiling of $ceiling bytes', async (size) => {
  const cost = await size.measure();
  expect(cost.figure).toBeLessThanOrEqual(size.ceiling);
  expect(faultOf(cost, readBaseline().bytes[size.name])).toBeUndefined();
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
