// Follows docs/getting-started.md in an empty folder: writes each file, runs each command, and compares what it prints.
import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { createWorkspace } from './consumer.js';

const workspace = createWorkspace();
afterAll(() => workspace.remove());

const page = readText('docs/getting-started.md');
const blocks = [...page.matchAll(/(?:[Ww]rite\sthis\sto\s`(\S+)`:\n\n)?```(\w+).*\n([^]*?)```/g)].map(
  ([, file, language, text]) => ({ file, language, text }),
);

test('Getting started works word for word', async () => {
  const geo = workspace.project('geo');
  for (const file of readdirSync(geo.folder)) rmSync(join(geo.folder, file));
  const tarball = await workspace.tarball();
  copyFileSync(tarball, join(geo.folder, basename(tarball)));
  const run = (commands: string) =>
    geo.run('sh', '-ec', `export npm_config_prefer_offline=true npm_config_audit=false\n${commands}`);

  for (const [index, { file, language, text }] of blocks.entries()) {
    if (file) geo.write({ [file]: text });
    else expect(language, text).toMatch(/^(?:sh|text)$/);
    if (language !== 'sh') continue;
    const printed = blocks[index + 1]?.language === 'text' ? blocks[index + 1].text.trim() : undefined;
    if (printed?.includes('error TS')) await expect(run(text)).rejects.toThrow(printed);
    else if (printed) expect(await run(text)).toBe(printed);
    else await run(text);
  }

  geo.write({ 'geo.test-d.ts': geo.read('geo.test-d.ts').replace('boolean[]', 'boolean') });
  await expect(run('npm test')).rejects.toThrow('boolean[] is not assignable to parameter of type boolean');
});
