import { describe, expect, test } from 'vitest';
import { privateNamesIn } from '../support/private-names.js';
import { inEachEditor } from './in-each-editor.js';

/** For each subject, the same three functions: of numbers, of string literals and of objects. */
const subjects = {
  lift: `
    const scale = lift((width: number, factor: number) => width * factor);
    const place = lift((side: Side) => side.length);
    const paint = lift((style: Style) => style.color);`,
  degenerate: `
    const scale = degenerate((width: number[][], factor: number[][]) => [...width, ...factor], 2);
    const place = degenerate((side: Side[][]) => side.length, 2);
    const paint = degenerate((style: Style[][]) => style.length, 2);`,
  oneOrMany: `
    const scale = oneOrMany((width: number[], factor: number) => width.map((value) => [value * factor]));
    const place = oneOrMany((side: Side[][]) => side.map((sides) => sides.length));
    const paint = oneOrMany((style: Style[][]) => style.map((styles) => styles.length));`,
  Overloads: `
    declare const scale: Overloads<(width: number, factor: number) => number>;
    declare const place: Overloads<(side: Side) => number>;
    declare const paint: Overloads<(style: Style) => string>;`,
};

const preamble = `
  import { degenerate, lift, oneOrMany, type Overloads } from 'rankwise';
  type Side = 'top' | 'left';
  interface Style { color: string; width?: number }
  declare const row: number[], grid: number[][], words: string[][];`;

const FORMS = /number\[\]\[\]|UpToRank<number, 2>|OneOrMany<number>|Nested<number>/;

test('the internal names are known', () => {
  expect(privateNamesIn('Open<T> in ShapeOf<T>')).toEqual(['Open']);
});

inEachEditor((editor) => {
  describe.each(Object.entries(subjects))('%s', (subject, functions) => {
    const after = (code: string) => `${preamble}${functions}\n${code}`;

    test.each(['scale(«»)', 'scale(1, «»)', 'scale([1, 2], «»3)'])('signature help in %s', async (call) => {
      const labels = (await editor.signatureHelp(after(call)))!.signatures.map(({ label }) => label);
      for (const label of labels) {
        expect(label).toMatch(/^scale\(width: .*, factor: /);
        expect(label.length, label).toBeLessThanOrEqual(200);
        expect(privateNamesIn(label), label).toEqual([]);
      }
      expect(labels.join('\n')).toMatch(FORMS);
    });

    test('completions work inside nested arrays', async () => {
      const source = after(`place([['top', '«side»']]); paint([[{ color: 'red', «style» }]]);`);
      expect(await editor.completions(source, 'side')).toEqual(['left', 'top']);
      expect(await editor.completions(source, 'style')).toContain('width');
    });

    // Where no overload matches, the compiler gives an object no context.
    if (subject !== 'Overloads') {
      test('completions work in an object that is still incomplete', async () => {
        expect(await editor.completions(after('paint([[{ «» }]]);'))).toEqual(
          expect.arrayContaining(['color', 'width']),
        );
      });
    }

    test('a result shows a plain type', async () => {
      const source = after(`const «»result = scale(${subject === 'oneOrMany' ? 'row' : 'grid'}, 2);`);
      expect((await editor.hover(source))?.text).toBe('const result: number[][]');
    });

    // Against overloads, the compiler reports each wrong element of a literal, and each level of a variable.
    const wrongThroughout = subject === 'Overloads' ? [] : ["['wide', 'tall']", "[['wide'], ['tall']]", 'words'];
    const wrong = ["'wide'", "['wide']", "[[1], ['tall']]", '{ width: 1 }', ...wrongThroughout];
    test.each(wrong)('the wrong argument %s gives one short error, on it', async (argument) => {
      const [error, ...others] = await editor.diagnostics(after(`scale(${argument}, 2);`));
      expect(others).toEqual([]);
      expect(argument).toContain(error!.span);
      expect(error!.message.split('\n').length, error!.message).toBeLessThanOrEqual(3);
      expect(privateNamesIn(error!.message), error!.message).toEqual([]);
    });
  });

  test('Overloads lists the scalar, vector and matrix signatures, and one for unions', async () => {
    const source = `${preamble} declare const abs: Overloads<(x: number) => number>; abs(«»);`;
    expect((await editor.signatureHelp(source))!.signatures.map(({ label }) => label)).toEqual([
      'abs(x: number): number',
      'abs(x: readonly number[]): number[]',
      'abs(x: readonly (readonly number[])[]): number[][]',
      'abs(x: ArraysUpTo<number, 2>): number | number[] | number[][]',
    ]);
  });

  test('six matrices fit the line, by name', async () => {
    const names = ['a', 'b', 'c', 'd', 'e', 'f'];
    const source = `${preamble}
      const six = degenerate((${names.map((name) => `${name}: number[][]`).join()}) => 0, 2);
      six(1, [2], «»);`;
    const { label, parameters } = (await editor.signatureHelp(source))!.signatures[0]!;
    expect(parameters).toEqual(names.map((name) => `${name}: UpToRank<number, 2>`));
    expect(label.length).toBeLessThanOrEqual(200);
  });
});

inEachEditor(
  (editor) => {
    test.each([
      ['shapeOf(grid)', '[0] | [number, number]'],
      ['toArray(row as number | number[] | undefined)', '(number | undefined)[]'],
      ["toArray('a' as string | string[] | undefined)", '(string | undefined)[]'],
      ['<T extends Style>(styles: T | T[]) => toArray(styles)', '<T extends Style>(styles: T | T[]) => T[]'],
      [
        '<T extends Style>(styles: T[]) => broadcast([styles], (style) => style.color)',
        '<T extends Style>(styles: T[]) => string[]',
      ],
    ])('%s shows a plain type', async (call, type) => {
      const source = `${preamble} import { broadcast, shapeOf, toArray } from 'rankwise'; const «»result = ${call};`;
      // The compilers list the members of a union in different orders.
      const members = (text = '') =>
        text
          .replace('const result: ', '')
          .split(/(?<=\]) \| /)
          .sort();
      expect(members((await editor.hover(source))?.text)).toEqual(members(type));
    });
  },
  ['5.4', '5.9', '6', '7'],
);
