// Follows a page of the manual in an empty folder: writes each file, runs each command, and compares what it prints.
import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { readText } from '../../scripts/project.js';
import type { Project, Workspace } from './consumer.js';

/** A block of code, after the words that say which file it is for, if any. */
const BLOCK = /(?:(?:[Ww]rite\sthis|Make\sthis\schange)\sto\s`(\S+)`:\n\n)?```(\w+).*\n([^]*?)```/g;

/** Output that comes with an exit status other than 0. */
const FAILURE = /error TS|^false /m;

/** The project that a page has built, and a way to run more commands in it. */
export interface Followed {
  project: Project;
  run: (commands: string) => Promise<string>;
}

/** Follows a page in a folder that holds only the tarball. */
export async function follow(page: string, workspace: Workspace, folder: string): Promise<Followed> {
  const project = workspace.project(folder);
  for (const file of readdirSync(project.folder)) rmSync(join(project.folder, file));
  const tarball = await workspace.tarball();
  copyFileSync(tarball, join(project.folder, basename(tarball)));
  const run = (commands: string) =>
    project.run('sh', '-ec', `export npm_config_prefer_offline=true npm_config_audit=false\n${commands}`);

  const blocks = [...readText(page).matchAll(BLOCK)].map(([, file, language, text]) => ({ file, language, text }));
  for (const [index, { file, language, text }] of blocks.entries()) {
    if (file) project.write({ [file]: language === 'diff' ? patched(project.read(file), text) : text });
    else expect(language, text).toMatch(/^(?:sh|text)$/);
    if (language !== 'sh') continue;
    const printed = blocks[index + 1]?.language === 'text' ? blocks[index + 1].text.trim() : undefined;
    if (printed && FAILURE.test(printed)) await expect(run(text)).rejects.toThrow(printed);
    else if (printed) expect(await run(text)).toBe(printed);
    else await run(text);
  }
  return { project, run };
}

function patched(text: string, diff: string): string {
  const [removed, added] = [/(?<=^-).*\n/gm, /(?<=^\+).*\n/gm].map((lines) => diff.match(lines)?.join('') ?? '');
  expect(text).toContain(removed);
  return text.replace(removed, () => added);
}
