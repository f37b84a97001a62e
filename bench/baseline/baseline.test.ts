import { expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { drawCases, typeCase, type Workload } from '../type-cost/workload.js';
import { faultOf, readBaseline, type Section } from './baseline.js';
import { sections } from './sections.js';
import { PAGE, withFigures } from './tables.js';

test.for(Object.keys(sections) as Section[])('the baseline of %s is complete; else run npm run baseline', (section) => {
  expect(Object.keys(readBaseline()[section])).toEqual(sections[section].map(({ name }) => name));
});

test('the manual shows the figures of the baseline; else run npm run baseline', async () => {
  const page = readText(PAGE);
  const baseline = readBaseline();
  expect(await withFigures(page, baseline)).toBe(page);
  expect(await withFigures(page, { ...baseline, bytes: { lift: 1_234_567 } })).toMatch(/`lift` +\| 1,234,567 \|/);
});

test('a figure may shrink, or grow by 5%', () => {
  expect(faultOf({ figure: 10, errors: [] }, 100)).toBeUndefined();
  expect(faultOf({ figure: 105, errors: [] }, 100)).toBeUndefined();
  expect(faultOf({ figure: 106, errors: [] }, 100)).toContain('grew from 100 to 106');
  expect(faultOf({ figure: 1, errors: [] }, 0)).toContain('grew from 0 to 1');
});

test('a figure must be recorded, and must come with the right answer', () => {
  expect(faultOf({ figure: 1, errors: [] }, undefined)).toContain('is not in the baseline');
  expect(faultOf({ figure: 1, errors: ['TS2322'] }, 100)).toBe('is wrong: TS2322');
});

test('a workload whose cases repeat is refused', () => {
  const workload: Workload = {
    name: 'few',
    about: '`ShapeSize`',
    make: (random) => typeCase('ShapeSize', [random.shape(2, 4)], 0),
  };
  expect(() => drawCases(workload)).toThrow('few has only 9 different cases; it needs 200');
});
