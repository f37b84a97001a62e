import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { root } from '../../scripts/compilers.js';

/** In milliseconds. A program that never ends must not outlive its test. */
const TIME_LIMIT = 60_000;

/**
 * Runs `program` against the built package in a process with a 1 GB heap, and returns its result. Only its source text
 * goes there, so it may use nothing but its argument. `flags` are more of Node's.
 */
export async function inSmallHeap<Result>(
  program: (rankwise: any) => Result | Promise<Result>,
  ...flags: string[]
): Promise<Result> {
  const source = `console.log(JSON.stringify(await (${program.toString()})(await import('rankwise'))))`;
  const args = ['--max-old-space-size=1024', ...flags, '--input-type=module', '--eval', source];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root, timeout: TIME_LIMIT });
  return JSON.parse(stdout);
}
