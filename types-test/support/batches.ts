// What the command lines of the fuzzers share.
import { availableParallelism } from 'node:os';
import { compilers, type CompilerVersion } from '../../scripts/compilers.js';
import { type FlagSet, flagSets } from './flags.js';

type Name = 'seed' | 'count' | 'compiler' | 'flags' | 'examples';

/** What a fuzzer is asked to do. */
export interface BatchOptions {
  seed: number;
  count: number;
  compiler: CompilerVersion;
  flags: FlagSet;
  examples: number;
}

/** The options for `parseArgs`, with these defaults. */
export function batchOptions(
  count: number,
  compiler: CompilerVersion,
): Record<Name, { type: 'string'; default: string }> {
  const text = (value: number | string) => ({ type: 'string', default: String(value) }) as const;
  return { seed: text(1), count: text(count), compiler: text(compiler), flags: text('strict'), examples: text(2) };
}

/** Throws unless `choice` is a key of the table. */
export function checkChoice(choice: string, table: object): void {
  if (!Object.hasOwn(table, choice)) throw new Error(`No ${choice}. Choose from: ${Object.keys(table).join(', ')}.`);
}

/** Reads what `parseArgs` gave, or throws. */
export function readBatchOptions(values: Record<Name, string>): BatchOptions {
  function wholeNumber(name: Name): number {
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} must be a whole number.`);
    return Number(values[name]);
  }
  checkChoice(values.compiler, compilers);
  checkChoice(values.flags, flagSets);
  const compiler = values.compiler as CompilerVersion;
  const flags = values.flags as FlagSet;
  return { seed: wholeNumber('seed'), count: wholeNumber('count'), compiler, flags, examples: wholeNumber('examples') };
}

/** Runs batches of at most `size`, each under the next seed, as many at a time as there are cores. */
export async function inBatches<Found extends { faults: readonly unknown[] }>(
  { seed, count }: BatchOptions,
  size: number,
  run: (seed: number, size: number) => Promise<Found>,
): Promise<Found[]> {
  const results: Found[] = [];
  let started = 0;
  async function work(): Promise<void> {
    while (started * size < count) {
      const batch = started++;
      const found = await run(seed + batch, Math.min(size, count - batch * size));
      results.push(found);
      console.error(`seed ${seed + batch}: ${found.faults.length} faults`);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}
