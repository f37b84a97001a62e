import * as rankwise from 'rankwise';
import { expect, test } from 'vitest';
import { assumeSideEffects, bundle, sizeBudgets } from '../../scripts/bundle.js';

test.each(sizeBudgets)('$name costs at most $budget bytes, minified and gzipped', async ({ entry, budget }) => {
  expect((await bundle(entry)).bytes).toBeLessThanOrEqual(budget);
});

test('importing the package does nothing', async () => {
  expect((await bundle("import 'rankwise';", [assumeSideEffects])).code).toBe('');
});

test('the pattern parsers cost nothing to someone who imports everything else', async () => {
  const parsers = ['sliceShape', 'einsumShape', 'rearrangeShape'];
  const patternModules = async (names: string[]) => {
    const { modules } = await bundle(`export { ${names.join()} } from 'rankwise';`);
    return modules.filter((file) => file.startsWith('dist/algebra/patterns/'));
  };
  expect(await patternModules(parsers)).not.toEqual([]);
  expect(await patternModules(Object.keys(rankwise).filter((name) => !parsers.includes(name)))).toEqual([]);
});
