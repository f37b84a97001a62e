// Runs the mirror fuzzer in batches, each under its own seed, and shows the shortest programs of each kind of fault.
// Usage: cli.ts [--seed N] [--count N] [--compiler VERSION] [--flags SET] [--examples N] [--excused] [FUNCTION]...
import { parseArgs } from 'node:util';
import { batchOptions, checkChoice, inBatches, readBatchOptions } from '../support/batches.js';
import { calls } from './calls.js';
import { builtDeclarations, describeFaults, findFaults } from './fuzz.js';
import { drawPrograms } from './programs.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ...batchOptions(100_000, '7'), excused: { type: 'boolean', default: false } },
});
const options = readBatchOptions(values);
const { compiler, flags, count, examples } = options;
for (const name of positionals) checkChoice(name, calls);
const names = positionals.length > 0 ? positionals : undefined;
const subject = { compiler, flags, declarations: builtDeclarations() };

const batches = await inBatches(options, 1000, (seed, size) => findFaults(drawPrograms(seed, size, names), subject));
const faults = batches.flatMap((found) => found.faults);
const excused = batches.flatMap((found) => found.excused);

if (values.excused) console.log(`Under a stated limit:\n${describeFaults(excused, examples)}`);
process.stdout.write(describeFaults(faults, examples));
console.log(
  `TypeScript ${compiler}: ${count} programs, ${faults.length} faults, ${excused.length} under a stated limit`,
);
process.exitCode = faults.length === 0 ? 0 : 1;
