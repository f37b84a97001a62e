import * as rankwise from 'rankwise';
import { expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { publicExports } from '../../scripts/public-api.js';

// A name is added to this list when it is first exported, and is never taken out.
const released: { values: string[]; types: string[] } = JSON.parse(readText('test/package/released-names.json'));

test('the declarations export every released name, and no other', () => {
  const declared = publicExports().map(({ name }) => name);
  expect(declared.sort()).toEqual([...released.values, ...released.types].sort());
});

test('the module exports every released value, and no other', () => {
  expect(Object.keys(rankwise).sort()).toEqual(released.values.toSorted());
});
