// Times `rankwise verify` on modules of annotated binary functions, as a user runs it: start-up and compiler included.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createProject } from '../../test/cli/project.js';

const SIZES = [30, 300];
const MAX_SECONDS = 20;
const MAX_MEGABYTES = 1024;

/** Each function has a type of its own, and they vary in their elements and results. */
const KINDS = [
  ['number', 'number', 'number', 'x * y'],
  ['number', 'number', 'boolean', 'x < y'],
  ['string', 'number', 'string', 'x.repeat(y)'],
  ['bigint', 'bigint', 'bigint', 'x + y'],
  ['Date', 'number', 'number', 'x.getTime() + y'],
];

function moduleOf(size: number): Record<string, string> {
  const kinds = Array.from({ length: size }, (_, index) => KINDS[index % KINDS.length]);
  const values = kinds.map(([, , , body], index) => `export const f${index} = lift((x, y) => ${body});`);
  const types = kinds.map(
    ([x, y, result], index) => `export const f${index}: Elementwise<(x: ${x}, y: ${y}) => ${result}>;`,
  );
  return {
    'lib.js': ["import { lift } from 'rankwise';", ...values].join('\n'),
    'lib.d.ts': ["import type { Elementwise } from 'rankwise';", ...types].join('\n'),
  };
}

/** The memory that a process and its children hold now. */
function megabytes(pid: number | undefined): number {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const own = rows
    .map((row) => row.trim().split(/ +/).map(Number))
    .filter((row) => row.slice(0, 2).includes(pid ?? -1));
  return own.reduce((total, [, , kilobytes]) => total + kilobytes, 0) / 1024;
}

async function measure(size: number): Promise<{ seconds: number; peak: number; summary: string }> {
  const project = createProject(moduleOf(size));
  const start = performance.now();
  const command = spawn(process.execPath, ['node_modules/rankwise/dist/cli/bin.js', 'verify', 'lib.js'], {
    cwd: project.folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let [output, peak] = ['', 0];
  command.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  const watch = setInterval(() => (peak = Math.max(peak, megabytes(command.pid))), 250);
  const [status] = await once(command, 'close');
  const seconds = (performance.now() - start) / 1000;
  clearInterval(watch);
  project.remove();
  if (status !== 0) throw new Error(`The functions did not prove true:\n${output}`);
  return { seconds, peak, summary: output.trim().split('\n').at(-1) ?? '' };
}

const runs = [];
for (const size of SIZES) {
  const { seconds, peak, summary } = await measure(size);
  console.log(`${seconds.toFixed(1).padStart(6)} s ${peak.toFixed(0).padStart(5)} MB  ${summary}`);
  runs.push({ seconds, peak });
}
const [small, large] = runs;
console.log(`Ten times the functions took ${(large.seconds / small.seconds).toFixed(1)} times as long.`);
const isWithin = small.seconds < MAX_SECONDS && small.peak < MAX_MEGABYTES;
console.log(`${SIZES[0]} functions are ${isWithin ? 'within' : 'past'} ${MAX_SECONDS} s and ${MAX_MEGABYTES} MB.`);
