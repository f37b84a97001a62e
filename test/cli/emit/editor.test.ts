// What a caller sees of emitted declarations.
import { expect, test } from 'vitest';
import { inEachEditor } from '../../../types-test/editor/in-each-editor.js';
import { emitText } from './in-process.js';

const documented = (declaration: string) => `
/**
 * Scales it.
 * @param x - What to scale.
 * @param by - The factor.
 */
${declaration};`;

const BINARY = 'R.Elementwise<(x: number, by: number) => number>';
const EITHER = '1 as number | number[][]';
const BINARY_CALLS = ['1, 1', '[1], 1', '1, [1]', '[[1]], 1', '1, [[1]]', `${EITHER}, 1`];
const REDUCTION_CALLS = ['[1]', '[1], 0', '[[1]], 1', '[[1]], 1 as 1 | undefined', '[1] as number[] | number[][], 0'];

inEachEditor((editor) => {
  test.for([
    ['a function', documented(`export declare const scale: ${BINARY}`), '', BINARY_CALLS],
    ['a method', `export declare const lib: {${documented(`scale: ${BINARY}`)}\n};`, 'lib.', BINARY_CALLS],
    ['a reduction', documented('export declare const scale: R.Reduction<number>'), '', REDUCTION_CALLS],
  ] as const)("every entry of %s shows the author's comment and @param text", async ([, text, owner, calls]) => {
    const written = emitText(text);
    const help = await editor.signatureHelp(`${written}\n${owner}scale(«»);`);
    expect(help?.signatures.map(({ docs }) => docs.trim())).toEqual(calls.map(() => 'Scales it.'));

    const shown = new Set<string | undefined>();
    for (const call of calls) {
      const hover = await editor.hover(`${written}\n${owner}«»scale(${call});`);
      expect(hover?.docs, call).toMatch(/^Scales it\.[^]*\bx\b.*What to scale\.[^]*\bby\b.*The factor\./);
      shown.add(hover?.text);
    }
    expect(shown.size).toBe(calls.length);
  });
});
