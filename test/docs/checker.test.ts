import { beforeAll, describe, expect, test } from 'vitest';
import { checkSnippets, type Report } from '../../scripts/snippets/check.js';
import { docCommentSnippets, markdownSnippets } from '../../scripts/snippets/find.js';

const truths = {
  'a value': '[1, 2].map((x) => x * 2); // => [2, 4]',
  'a type and a value': 'Math.hypot(3, 4); // type: number => 5',
  'a function type': 'const f = (x: number) => x; // type: (x: number) => number',
  'arrows on both sides': 'const f = () => 1;\n[f]; // type: (() => number)[] => [f].map((g) => g)',
  'a type alias': "type Upper = Uppercase<'a'>; // type: 'A'",
  'the declared type of a variable': 'const x: number | number[] = [1]; // type: number | number[] => [1]',
  'narrowed branches': "const x = JSON.parse('1') as 1 | 'a';\nif (x === 1) x; // type: 1 => 1\nelse x; // type: 'a'",
  'a statement of several lines': 'Math.max(\n  1,\n  2,\n); // => 2',
  'comments on the next lines': 'Math.max(1, 2);\n// type: number\n// => 2',
  'top-level await': 'await Promise.resolve(1); // type: number => 1',
  'a throw and a rejection': "JSON.parse('{'); // throws: JSON\nawait Promise.reject(new Error('no')); // throws: no",
  'a compile error, which is not run': 'process.exit({}); // compile error: is not assignable\n1; // => 1',
  'declared things': 'declare const xs: number[];\nconst n = xs.length;\n({ n }); // type: { n: number }\n1; // => 1',
  'a parameter named like a declared thing': 'declare const x: string;\n[1].map((x) => x); // => [1]',
  'the built package': "import { type Dim, dim } from 'rankwise';\ndim('n', 2); // type: Dim<'n'> => 2",
  'prose, and notation in a string': "// The type: whatever it throws.\n'// => 1'.length; // 7 characters",
  'an augmentation':
    'declare global {\n  interface Date { leak: 1 }\n}\nDate.prototype.leak = 1;\nnew Date().leak; // => 1',
  'no trace of that augmentation': "'leak' in new Date(); // => false\nnew Date().leak; // compile error: leak",
};

const lies: Record<string, [source: string, fault: string]> = {
  'a wrong value': ['1 + 1; // => 3', 'the value is 2, not 3'],
  'a loosely equal value': ["[1]; // => ['1']", 'the value is'],
  'another kind of array': ['new Float64Array(1); // => [0]', 'the value is'],
  'a wrong value of a variable': ['const x = 1; // => 2', 'the value is 1'],
  'a wrong value on the next line': ['Math.max(\n  1,\n);\n// => 2', 'the value is 1'],
  'a value that is wrong once': ['for (const x of [1, 2]) x; // => 1', 'the value is 2'],
  'a wider type': ['Math.abs(1); // type: number | string', 'the type is number, not number | string'],
  'a type for any': ["JSON.parse('1'); // type: number", 'the type is any'],
  'any for a type': ['Math.abs(1); // type: any', 'the type is number'],
  'a dropped readonly': ['[1] as const; // type: [1]', 'the type is readonly [1]'],
  'a wrong length after an unknown rank': [
    'type S = [...number[], 4]; // type: [...number[], 5]',
    'the type is [...number[], 4]',
  ],
  'a wrong alias': ['type Nothing = 1 & 2; // type: 1', 'the type is never'],
  'a right type with a wrong value': ['Math.abs(1); // type: number => 2', 'the value is 1'],
  'an unknown type': ["JSON.parse('1'); // type: Missing", "Cannot find name 'Missing'"],
  'no throw': ['1; // throws: anything', 'but got none'],
  'another throw': ["JSON.parse('{'); // throws: ragged", 'but got SyntaxError'],
  'no compile error': ['Math.abs(1); // compile error: not assignable', 'expected a compile error'],
  'another compile error': ["Math.abs('1'); // compile error: cannot broadcast", 'expected a compile error'],
  'an unstated compile error': ["Math.abs('1');", 'does not compile'],
  'a missing import': ["dim('n', 1);", "Cannot find name 'dim'"],
  'an unstated throw': ["JSON.parse('{');", 'throws SyntaxError'],
  'a value that is never reached': ['function f() {\n  1; // => 1\n}', 'never runs'],
  'a value of a declared thing': ['declare const x: 1;\nx; // => 1', 'never runs'],
  'an early exit': ['Date.prototype;\nprocess.exit(0);', 'did not finish'],
  'an empty annotation': ['1; // =>', 'malformed'],
  'a misspelt annotation': ['1; // Type: number', 'malformed'],
  'a missing colon': ['1; // throws ragged', 'malformed'],
  'another arrow': ['1; // -> 1', 'malformed'],
  'a bare result': ['[1]; // [1]', 'malformed'],
  'prose for a value': ['1; // => about one', 'malformed'],
  'prose for a type': ['1; // type: a number', 'malformed'],
  'an annotation inside a statement': ['Math.max(\n  1, // => 1\n);', 'malformed'],
  'an annotation far from its statement': ['1;\n\n// => 1', 'malformed'],
  'two values': ['1; // => 1\n// => 2', 'malformed'],
  'a value of a type': ['type One = 1; // => 1', 'malformed'],
};

const markdown = '# Title\n\n```sh\nnot code\n```\n\n- item\n\n  ```ts\n  1;\n  2; // => 3\n  ```\n';
const commented = "\n/**\n * ```ts\n * const Shape = dim('n', 1); // type: Dim<'n'>\n * dim('n', -1);\n * ```\n */\n";

const sources = [...Object.values(truths), ...Object.values(lies).map(([source]) => source)];
let reports: Report[];

beforeAll(async () => {
  reports = await checkSnippets([
    ...sources.map((source) => ({ file: 'planted.md', line: 1, source })),
    ...markdownSnippets('page.md', markdown),
    ...docCommentSnippets('source.ts', commented),
  ]);
});

const reportOn = (source: string) => reports[sources.indexOf(source)];
const faultsIn = (file: string) => reports.flatMap(({ faults }) => faults).filter((fault) => fault.file === file);

describe('the docs check', () => {
  test.each(Object.entries(truths))('accepts %s', (_, source) => {
    expect(reportOn(source)?.faults).toEqual([]);
  });

  test.each(Object.entries(lies))('catches %s', (_, [source, fault]) => {
    expect(reportOn(source)?.faults.map(({ text }) => text)).toContainEqual(expect.stringContaining(fault));
  });

  test('reports the line in the page', () => {
    expect(faultsIn('page.md')).toEqual([{ file: 'page.md', line: 11, text: 'the value is 2, not 3' }]);
  });

  test('gives a doc comment every export that it does not declare itself', () => {
    expect(faultsIn('source.ts')).toEqual([{ file: 'source.ts', line: 5, text: expect.stringMatching(/ShapeError/) }]);
  });

  test('reports what really happened, not what was stated', () => {
    expect(reportOn(truths['a value'])?.outcomes).toEqual([
      { source: '[1, 2].map((x) => x * 2);', type: 'number[]', value: '[ 2, 4 ]' },
    ]);
  });
});
