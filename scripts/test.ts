// Builds the package, then runs every check, as many at a time as there are cores.
// Usage: test.ts [PART_OF_A_CHECK'S_NAME]...
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { compilerFlags, compilers, root } from './compilers.js';
import { isSelected, readText } from './project.js';

/** The arguments of `npm run` for each check. The slowest start first, so that no core idles at the end. */
const checks: Record<string, string> = {
  integration: 'test:integration',
  ...Object.fromEntries(
    Object.keys(compilers).map((version) => [`types on ${version}`, `test:types -- --compiler ${version}`]),
  ),
  docs: 'test:docs',
  unit: 'test:unit',
  tsd: 'test:tsd',
  'generated files': 'api -- --check',
  format: 'test:format',
  lint: 'lint',
  unused: 'test:unused',
  source: 'test:source',
};

const total = { passed: 0, failed: 0 };

/** Adds a check to the total: its tests if it counts them in a closing line, else the check as one test. */
function count(output: string, succeeded: boolean): void {
  const closing = /^(?: *Tests +)?\d+ (?:passed|failed).*/m.exec(stripVTControlCharacters(output))?.[0] ?? '';
  total.passed += Number(/(\d+) passed/.exec(closing)?.[1] ?? succeeded);
  total.failed += Number(/([1-9]\d*) failed/.exec(closing)?.[1] ?? !succeeded);
}

const { scripts }: { scripts: Record<string, string> } = JSON.parse(readText('package.json'));

/** The command for `npm run ${args}`. The scripts that tsx runs host a compiler, so they are given the flags for one. */
function commandFor(args: string): string {
  const [name = '', ...rest] = args.split(' ').filter((word) => word !== '--');
  const file = /^tsx (\S+)$/.exec(scripts[name] ?? '')?.[1];
  return file ? ['node', ...compilerFlags, '--import tsx', file, ...rest].join(' ') : `npm run --silent ${args}`;
}

/** Runs one check, and shows its output only if it fails. */
async function run(name: string, args: string): Promise<void> {
  const start = performance.now();
  const child = spawn(commandFor(args), { cwd: root, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  count(output, status === 0);
  const seconds = ((performance.now() - start) / 1000).toFixed(0);
  console.log(`${status === 0 ? 'ok  ' : 'FAIL'} ${name.padEnd(16)} ${seconds.padStart(3)} s  npm run ${args}`);
  if (status !== 0) console.log(`${output.trimEnd().replace(/^/gm, '   | ')}\n`);
}

const queue = Object.entries(checks).filter(([name]) => isSelected(name, process.argv.slice(2)));
if (queue.length === 0) throw new Error(`No check matches. Choose from: ${Object.keys(checks).join(', ')}.`);

await run('build', 'build');
if (total.failed === 0) {
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) await run(...next);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;
