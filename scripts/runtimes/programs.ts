import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root } from '../compilers.js';

function onPath(names: readonly string[]): string[] {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter((path) => existsSync(path));
}

/** What a program prints for `--version`, or nothing if it does not start. */
export function versionOf(program: string): string {
  const { status, stdout } = spawnSync(program, ['--version'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : '';
}

/** Chromium, as named by `CHROMIUM` or found on the path. */
export function findChromium(): string {
  const program = process.env['CHROMIUM'] ?? onPath(['chromium', 'chromium-browser', 'google-chrome'])[0];
  if (program && versionOf(program)) return program;
  throw new Error('Chromium was not found. Install it, or set CHROMIUM to its path.');
}

/** A major version of Node: as named by `NODE_22` and the like, on the path, or else installed into .cache/. */
export function findNode(major: string): string {
  const setting = `NODE_${major}`;
  const fits = (program: string): boolean => versionOf(program).startsWith(`v${major}.`);
  const given = process.env[setting];
  if (given !== undefined) {
    if (fits(given)) return given;
    throw new Error(`${setting} is ${given}, which is not Node ${major}.`);
  }
  const prefix = join(root, '.cache', `node-${major}`);
  const cached = join(prefix, 'bin', 'node');
  const found = [...onPath([`node${major}`, 'node']), cached].find(fits);
  if (found) return found;
  const [micromamba] = onPath(['micromamba']);
  if (!micromamba) throw new Error(`Node ${major} was not found. Set ${setting} to its path, or install micromamba.`);
  execFileSync(micromamba, ['create', '-q', '-y', '-p', prefix, '-c', 'conda-forge', `nodejs=${major}`]);
  return cached;
}
