import { measure } from 'mitata';

const ROUNDS = 5;

/**
 * The nanoseconds that one run of each contender takes. They take turns and each keeps its best round, which evens out
 * whatever else the machine is doing.
 */
export async function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const times: Record<string, number> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries<() => unknown>(contenders)) {
      const { p25 } = await measure(run, { min_cpu_time: 60e6, min_samples: 3 });
      times[name] = Math.min(times[name] ?? Infinity, p25);
    }
  }
  return times;
}
