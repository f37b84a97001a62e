import { expect, test } from 'vitest';
import { publicExports } from '../../scripts/public-api.js';
import { inEachEditor } from './in-each-editor.js';

const exported = publicExports();
const source = [
  "import * as rankwise from 'rankwise';",
  ...exported.map(({ name, isValue }) => `${isValue ? '' : `type Use${name} = `}rankwise.«${name}»${name};`),
].join('\n');

inEachEditor((editor) => {
  test.each(exported)('$name shows its doc comment', async ({ name, summary }) => {
    // Editors differ in how they write a link, so the text is compared up to the first one.
    const [opening = ''] = summary.split('{@link');
    const hover = await editor.hover(source, name);
    expect(summary).not.toBe('');
    expect(hover?.docs).toContain(opening);
    expect(hover?.docs).toContain('@example');
  });
});
