import ts from 'typescript';
import { expect, test } from 'vitest';
import { neededDeclarations } from '../../scripts/generated/notices.js';
import { readText } from '../../scripts/project.js';
import { declaredNames } from '../../scripts/snippets/rewrite.js';

const rollUp = readText('dist/index.d.ts');

test('the roll-up refers to no other package', () => {
  const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(rollUp);
  expect([...importedFiles, ...typeReferenceDirectives]).toEqual([]);
});

test('the notices are made from the very declarations that the roll-up holds', () => {
  const { statements } = ts.createSourceFile('index.d.ts', rollUp, ts.ScriptTarget.Latest);
  // api-extractor numbers the names that clash: `Add`, `Add_2`.
  const held = [...new Set(statements.flatMap(declaredNames).map(({ text }) => text))];
  const traced = neededDeclarations().map(({ name }) => name);
  expect(traced.sort()).toEqual(held.map((name) => name.replace(/_\d+$/, '')).sort());
});
