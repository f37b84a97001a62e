import { expect, test } from 'vitest';
import { inEachEditor } from '../editor/in-each-editor.js';

const DEFINITIONS = `
  import { arrayOf, dispatch, isVector, rest } from 'rankwise';
  import type { Dispatched, Method, Pattern } from 'rankwise';
  class Term { weight = 1 }
  const scale = dispatch('scale')
    .method([Number, Number], (x, factor) => x * factor)
    .method([arrayOf(Number), Number], (xs, factor) => xs.map((x) => x * factor))
    .method([Term, rest(String)], (term, ...names) => names);
`;

inEachEditor((editor) => {
  test.each(['scale(«»)', 'scale(1, «»)', 'scale(1, 2«»)'])('signature help lists the methods in %s', async (call) => {
    const help = await editor.signatureHelp(DEFINITIONS + call);
    expect(help?.signatures.map(({ parameters }) => parameters.join(', '))).toEqual(
      expect.arrayContaining([
        'x: number, factor: number',
        'xs: number[], factor: number',
        'term: Term, ...names: string[]',
      ]),
    );
  });

  test('a call that no method can take is one line that shows the arguments', async () => {
    expect((await editor.diagnostics(`${DEFINITIONS}scale(true, 2);`)).map(({ message }) => message)).toEqual([
      "The 'this' context of type 'void' is not assignable to method's 'this' of type 'NoMethodFor<[true, 2]>'.",
    ]);
  });

  test('a hover shows patterns and signatures, and a guard by its name', async () => {
    const hover = await editor.hover(
      `${DEFINITIONS}const «»f = dispatch('f').method([isVector, Term], (_, term) => term.weight);`,
    );
    expect(hover?.text).toMatch(
      /^const f: Dispatched<Method<\[Pattern<"guard", \["isVector"\]>, typeof Term\], \(_: \S*AnyContainer, term: Term\) => number>>$/,
    );
  });
});
