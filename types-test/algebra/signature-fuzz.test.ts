// The signature parser and binder exist twice, as types and as functions. Both must say the same of any text.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failingCases } from '../support/compile-cases.js';
import { IMPORT, twinsAgree } from '../support/shape-twins.js';

const SEED = 20;

const space = fc.constantFrom('', '', '', ' ', '\t ');
const spaced = (token: fc.Arbitrary<string>) => fc.tuple(space, token, space).map((parts) => parts.join(''));
const axis = spaced(fc.constantFrom('n', 'n', 'k', 'Row_2', 'm?', 'm?', 'p?', '_', '_?', '2', '3?', '0', '__proto__'));
const core = spaced(fc.array(axis, { maxLength: 2 }).map((axes) => `(${axes.join(',')})`));
const shape = fc.array(fc.constantFrom(1, 2, 2, 2, 3), { maxLength: 3 });

const formula = spaced(
  fc.constantFrom('n-k', 'n/2+1', 'min(n,k)', 'max( n-3 , 0 )*2', 'min(n,max(2,k))', 'k+min(n-3,1)', 'max(4/0,n)'),
);
const outputCore = spaced(fc.array(fc.oneof(axis, formula), { maxLength: 2 }).map((axes) => `(${axes.join(',')})`));
const outputs = fc.array(outputCore, { minLength: 1, maxLength: 2 }).map((cores) => cores.join(','));

const wellFormed = fc
  .tuple(fc.array(fc.tuple(core, shape), { minLength: 1, maxLength: 3 }), fc.oneof(core, outputs))
  .map(([inputs, output]) => ({
    text: `${inputs.map(([input]) => input).join(',')}->${output}`,
    shapes: inputs.map(([, lengths]) => lengths),
  }));

const symbols = ['', '(', ')', ',', '?', '-', '>', '->', ',()', ' ', '\n', '_', "'", '.', 'é', '😀'];
const words = ['n?', 'm', '0', '07', '1e3', '9007199254740993', 'NaN'];
const withTypo = fc
  .tuple(wellFormed, fc.nat(), fc.nat(1), fc.constantFrom(...symbols, ...words))
  .map(([{ text, shapes }, place, removed, added]) => {
    const index = place % (text.length + 1);
    return { text: text.slice(0, index) + added + text.slice(index + removed), shapes };
  });

test('the type and the function give the same shape or the same message', async () => {
  const samples = fc.sample(fc.oneof(wellFormed, withTypo), { seed: SEED, numRuns: 2000, unbiased: true });
  const claims = samples.map(({ text, shapes }) => twinsAgree('signatureShape', [text, shapes]));
  expect((await failingCases(IMPORT, claims)).slice(0, 10)).toEqual([]);

  // The samples reach success and every kind of failure.
  const verdicts = claims.map(([, expected]) => expected).join('\n');
  const typos = ["'('", 'a name or', "',' or ')'", "',' or '->'", 'nothing more'].map((what) => `expected ${what}`);
  const misfits = ['as before', 'has no length', 'number of arguments', 'more axes', 'needs n =', 'needs length'];
  for (const part of ['\n[', 'cannot broadcast', ...typos, ...misfits])
    expect(verdicts.includes(part), part).toBe(true);
});
