import { expect, test } from 'vitest';
import { FOR_DECLARATIONS } from '../../scripts/generated/api-sections.js';
import { publicExports, tagsOf } from '../../scripts/public-api.js';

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

test('the hover of a type that exists only for declaration files says so, and no other does', () => {
  const saying = exported.filter((entry) => tagsOf(entry, 'remarks')[0]?.startsWith('You need not write this type.'));
  const forDeclarations = exported.filter((entry) => tagsOf(entry, 'category')[0] === FOR_DECLARATIONS);
  expect(saying.map(({ name }) => name)).toContain('LiftResult');
  expect(saying.map(({ name }) => name)).toEqual(forDeclarations.map(({ name }) => name));
});
