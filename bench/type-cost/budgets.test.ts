import { expect, test } from 'vitest';
import { measurements } from './measure.js';
import { drawCases, typeCase, type Workload } from './workload.js';

test.each(await measurements())('$name is right, and within $budget instantiations', (measurement) => {
  const { instantiations, errors } = measurement.measure();
  expect(errors.slice(0, 3)).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(measurement.budget);
});

test('a workload whose cases repeat is refused', () => {
  const workload: Workload = {
    name: 'few',
    budget: 1,
    make: (random) => typeCase('ShapeSize', [random.shape(2, 4)], 0),
  };
  expect(() => drawCases(workload)).toThrow('few has only 9 different cases; it needs 200');
});
