import { expect, test } from 'vitest';
import { publicExports } from '../../scripts/public-api.js';

const exported = publicExports();

test('every public export says what it is for', () => {
  expect(exported.map(({ name }) => name)).toContain('ShapeError');
  expect(exported.filter(({ summary }) => summary === '').map(({ name }) => name)).toEqual([]);
});

test('every public export has an example in a block that the docs check runs', () => {
  const bare = exported.filter(
    ({ tags }) => !tags.some(({ name, text }) => name === 'example' && /```ts\n/.test(text)),
  );
  expect(bare.map(({ name }) => name)).toEqual([]);
});
