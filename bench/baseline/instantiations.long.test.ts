// The sizes are quick to measure, so test/package/size.test.ts holds those.
import { describe, expect, test } from 'vitest';
import { faultOf, readBaseline } from './baseline.js';
import { sections } from './sections.js';

describe.for(['types', 'large', 'modules'] as const)('%s', (section) => {
  test.for(sections[section])('$name is right, and within its baseline', async (measurement) => {
    expect(faultOf(await measurement.measure(), readBaseline()[section][measurement.name])).toBeUndefined();
  });
});
