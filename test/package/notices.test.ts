import ts from 'typescript';
import { expect, test } from 'vitest';
import { neededDeclarations } from '../../scripts/generated/notices.js';
import { readText } from '../../scripts/project.js';
import { declaredNames } from '../../scripts/snippets/rewrite.js';

const rollUp = readText('dist/index.d.cts');

test('the roll-up refers to no other package', () => {
  const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(rollUp);
  expect([...importedFiles, ...typeReferenceDirectives]).toEqual([]);
});

test('the notices are made from the very declarations that the roll-up holds', () => {
  const { statements } = ts.createSourceFile('index.d.ts', rollUp, ts.ScriptTarget.Latest);
  const held = [...new Set(statements.flatMap(declaredNames).map(({ text }) => text))];
  const traced = neededDeclarations().map(({ name }) => name);
  expect(traced.sort()).toEqual(held.sort());
});

test('only what the roll-up exports has comments', () => {
  const { statements } = ts.createSourceFile('index.d.ts', rollUp, ts.ScriptTarget.Latest);
  const commented = statements
    .map(({ pos, end }) => rollUp.slice(pos, end))
    .filter((text) => /\/\*|(?<!\/)\/\/ /.test(text));
  expect(commented.length).toBeGreaterThan(100);
  expect(commented.filter((text) => !/^export /m.test(text))).toEqual([]);
});

test('no type has the name of a global or an inlined one, which errors would show with a number: rename it', () => {
  expect(rollUp.match(/\b[A-Z]\w*_\d\b/g) ?? []).toEqual([]);
});
