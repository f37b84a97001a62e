import { expect, test } from 'vitest';
import { measurements } from './measure.js';

test.each(await measurements())('$name is right, and within $budget instantiations', (measurement) => {
  const { instantiations, errors } = measurement.measure();
  expect(errors.slice(0, 3)).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(measurement.budget);
});
