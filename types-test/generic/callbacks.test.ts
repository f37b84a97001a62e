// Functions that `map` refuses, since they would take its index for their options.
import { expect, test } from 'vitest';
import { compilers, type CompilerVersion } from '../../scripts/compilers.js';
import { privateNamesIn } from '../support/private-names.js';
import { compileInScope } from './scope.js';

const REFUSED = [
  'flattenDeep',
  'shapeOf',
  'rankOf',
  'sizeOf',
  'squeeze',
  'only',
  'toMatrix',
  'toRank',
  'awaitAll',
  'transpose',
];
/** Their type parameters, as they are printed whole or cut short. */
const OWN = ['Options', 'Option', 'Rank'];
const CALLS = [...REFUSED.map((name) => `map(${name})`), 'flatMap(flattenDeep)', 'flatMap(toArray)'];

test.for(Object.keys(compilers) as CompilerVersion[])(
  'on TypeScript %s, the first line of the error says what to write, and names nothing private',
  async (compiler) => {
    const sources = CALLS.map((call) => `(rows: number[][]) => rows.${call};`);
    const compiled = await compileInScope(sources, { compiler });
    for (const [index, { errors }] of compiled.entries()) {
      const firstLines = errors.map((text) => text.split('\n')[0]);
      expect.soft(firstLines, CALLS[index]).toEqual([expect.stringContaining('write (x) => f(x)')]);
      expect.soft(privateNamesIn(firstLines.join(), OWN), CALLS[index]).toEqual([]);
    }
  },
);
