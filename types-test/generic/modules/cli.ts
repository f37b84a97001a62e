// Runs the module fuzzer in batches, each under its own seed, and shows the shortest modules of each kind of fault.
// Usage: cli.ts [--seed N] [--count N] [--compiler VERSION] [--flags SET] [--examples N]
import { parseArgs } from 'node:util';
import { batchOptions, inBatches, readBatchOptions } from '../../support/batches.js';
import { drawModules } from './draw.js';
import { describeFaults, findFaults } from './fuzz.js';

const options = readBatchOptions(parseArgs({ options: batchOptions(10_000, '6') }).values);
const { compiler, flags, count, examples } = options;

const batches = await inBatches(options, 100, (seed, size) =>
  findFaults(drawModules(seed, size, flags), { compiler, flags }),
);
const faults = batches.flatMap((found) => found.faults);
const returned = batches.reduce((total, found) => total + found.returned, 0);
const most = Math.max(...batches.map((found) => found.mostInstantiations));

process.stdout.write(describeFaults(faults, examples));
console.log(`TypeScript ${compiler}: ${count} modules, ${returned} returned a value, ${faults.length} faults`);
if (most > 0) console.log(`The dearest took ${most} instantiations.`);
process.exitCode = faults.length === 0 ? 0 : 1;
