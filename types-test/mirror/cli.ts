// Runs the mirror fuzzer in batches, each under its own seed, and shows the shortest programs of each kind of fault.
// Usage: cli.ts [--seed N] [--count N] [--compiler VERSION] [--examples N] [--excused] [FUNCTION]...
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { compilers, type CompilerVersion } from '../../scripts/compilers.js';
import { calls } from './calls.js';
import { builtDeclarations, describeFaults, findFaults } from './fuzz.js';
import type { Fault } from './judge.js';
import { drawPrograms } from './programs.js';

const BATCH = 1000;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '100000' },
    compiler: { type: 'string', default: '7' },
    examples: { type: 'string', default: '2' },
    excused: { type: 'boolean', default: false },
  },
});

function wholeNumber(name: 'seed' | 'count' | 'examples'): number {
  if (!/^\d+$/.test(options[name])) throw new Error(`--${name} must be a whole number.`);
  return Number(options[name]);
}

function checkChoice(choice: string, table: object): void {
  if (!Object.hasOwn(table, choice)) throw new Error(`No ${choice}. Choose from: ${Object.keys(table).join(', ')}.`);
}

checkChoice(options.compiler, compilers);
for (const name of positionals) checkChoice(name, calls);
const [seed, count, examples] = [wholeNumber('seed'), wholeNumber('count'), wholeNumber('examples')];
const names = positionals.length > 0 ? positionals : undefined;
const subject = { compiler: options.compiler as CompilerVersion, declarations: builtDeclarations() };

const faults: Fault[] = [];
const excused: Fault[] = [];
let started = 0;

async function work(): Promise<void> {
  while (started * BATCH < count) {
    const batch = started++;
    const programs = drawPrograms(seed + batch, Math.min(BATCH, count - batch * BATCH), names);
    const found = await findFaults(programs, subject);
    faults.push(...found.faults);
    excused.push(...found.excused);
    console.error(`seed ${seed + batch}: ${programs.length} programs, ${found.faults.length} faults`);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
if (options.excused) console.log(`Under a stated limit:\n${describeFaults(excused, examples)}`);
process.stdout.write(describeFaults(faults, examples));
console.log(
  `TypeScript ${options.compiler}: ${count} programs, ${faults.length} faults, ${excused.length} under a stated limit`,
);
process.exitCode = faults.length === 0 ? 0 : 1;
