import { expect, test } from 'vitest';
import { measurements } from './measure.js';
import { drawCases, typeCase, type Workload } from './workload.js';

/** The workloads that miss their budgets. Each is held at its count, so that it cannot grow. */
const MISSES: Record<string, number> = {
  'import, skipLibCheck off': 98_509,
  'lift-first-call': 8125,
  shapeOf: 518,
  toArray: 453,
  'oneOrMany-call': 671,
};

test.each(await measurements())('$name is right, and within its budget or its reported miss', (measurement) => {
  const { instantiations, errors } = measurement.measure();
  expect(errors.slice(0, 3)).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(MISSES[measurement.name] ?? measurement.budget);
  expect(instantiations > measurement.budget, 'whether it is listed as a miss').toBe(measurement.name in MISSES);
});

test('a workload whose cases repeat is refused', () => {
  const workload: Workload = {
    name: 'few',
    budget: 1,
    make: (random) => typeCase('ShapeSize', [random.shape(2, 4)], 0),
  };
  expect(() => drawCases(workload)).toThrow('few has only 9 different cases; it needs 200');
});
