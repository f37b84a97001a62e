import { expect, test } from 'vitest';
import { inEachEditor } from './in-each-editor.js';

inEachEditor((editor) => {
  test('signature help lists the overloads and their parameters', async () => {
    const source = `
      declare function pad(text: string): string;
      declare function pad(text: string, width: number): string;
      pad('a', «»);`;
    expect(await editor.signatureHelp(source)).toEqual({
      signatures: [
        { label: 'pad(text: string): string', parameters: ['text: string'], docs: '' },
        { label: 'pad(text: string, width: number): string', parameters: ['text: string', 'width: number'], docs: '' },
      ],
      activeSignature: 1,
      activeParameter: 1,
    });
    expect(await editor.signatureHelp('«»1;')).toBeUndefined();
  });

  test('completions work in a string and in an object', async () => {
    const source = `
      declare function draw(sides: ('top' | 'left')[], style: { width?: number; color: string }): void;
      draw(['«side»'], { «style» });`;
    expect(await editor.completions(source, 'side')).toEqual(['left', 'top']);
    expect(await editor.completions(source, 'style')).toEqual(['color', 'width']);
  });

  test('hover gives the type and the doc comment', async () => {
    const source = "import { dim } from 'rankwise';\n/** A row. */\nconst «»row = [dim('n', 2).toFixed()];";
    expect(await editor.hover(source)).toEqual({ text: 'const row: string[]', docs: 'A row.' });
  });

  test('an error has its whole message and its span', async () => {
    const source = 'declare const rows: string[];\nconst sum = (xs: number[]) => xs;\nsum(rows);';
    expect(await editor.diagnostics(source)).toEqual([
      { code: 2345, message: expect.stringMatching(/^Argument of .*\n +Type 'string'/), span: 'rows', line: 3 },
    ]);
    expect(await editor.diagnostics('export const unused = (x: number) => 1;')).toEqual([]);
  });

  test('a missing marker is refused', async () => {
    await expect(editor.hover('«a»1;', 'b')).rejects.toThrow('0 markers «b»');
  });
});
