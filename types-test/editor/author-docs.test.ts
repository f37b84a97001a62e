import { expect, test } from 'vitest';
import { inEachEditor } from './in-each-editor.js';

const DOC = 'Keeps a value in range.';
const IMPORT = `import { degenerate, dispatch, lift, oneOrMany } from 'rankwise';
  import type { Elementwise, Gufunc, Overloads, Reduction } from 'rankwise';`;

inEachEditor((editor) => {
  test.for([
    'const clamp = lift((x: number) => x)',
    "const clamp = lift('(n)->()', (row: number[]) => row.length)",
    'const clamp = degenerate((rows: number[][]) => rows.length, 2)',
    'const clamp = oneOrMany((xs: number[]) => xs)',
    "const clamp = dispatch('clamp').method([Array], () => 0)",
    'declare const clamp: Elementwise<(x: number) => number>',
    'declare const clamp: Reduction<number>',
    "declare const clamp: Gufunc<'(n)->()', number>",
  ])("a hover on a call shows the author's comment on %s", async (declaration) => {
    const hover = await editor.hover(`${IMPORT}\n/** ${DOC} */\n${declaration};\n«»clamp([1, 2]);`);
    expect(hover?.docs.trim()).toBe(DOC);
  });

  test.for([
    `/** ${DOC} */ declare function scalar(x: number): number; declare const clamp: Overloads<typeof scalar>;`,
    `declare const clamp: Overloads<{\n/** ${DOC} */\n(x: number): number }>;`,
  ])("the scalar entry of Overloads shows the author's comment in %s", async (declarations) => {
    const source = `${IMPORT}\n${declarations}\nclamp(«»1);`;
    expect((await editor.signatureHelp(source))?.signatures[0].docs).toBe(DOC);
  });

  test.for(['lift(«»)', "lift('(n)->()', «»)"])('signature help in %s ends in a function type', async (call) => {
    const { signatures } = (await editor.signatureHelp(`${IMPORT}\n${call};`))!;
    for (const { label } of signatures) expect(label).toMatch(/\): \w*Lifted<.*>$/);
  });
});
