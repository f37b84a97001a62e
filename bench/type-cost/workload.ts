/** A seeded source of random choices, so that every run measures the same cases. */
export interface Random {
  /** A whole number from `low` to `high`, both included. */
  integer(low: number, high: number): number;
  /** A shape of this rank with lengths from 2 to `longest`. */
  shape(rank: number, longest?: number): number[];
}

/** One use of the library, which is in scope as `R`. */
export interface Case {
  /** What the compiler would cache the work under: the types of the arguments, not their values. */
  key: string;
  /** Source that declares a constant of this name. */
  code(name: string): string;
  /** The type that the constant must have. A cheap wrong answer does not count. */
  type: string;
}

/**
 * One kind of work for the compiler. Each file in `workloads/` exports an array of these as `workloads`. After adding one,
 * run `npm run baseline`.
 */
export interface Workload {
  name: string;
  /** What one case does, for the table in docs/performance.md. */
  about: string;
  /** Source that the cases share. Its cost is not counted. */
  setUp?: string;
  /** How many cases to average over, where that is not 200. */
  count?: number;
  make(random: Random): Case;
}

/** The case of a shape type applied to literal arguments: `typeCase('MatmulShape', [a, b], result)`. */
export function typeCase(type: string, args: readonly unknown[], result: unknown): Case {
  const list = args.map((arg) => JSON.stringify(arg)).join(', ');
  return { key: list, code: (name) => `declare const ${name}: R.${type}<${list}>;`, type: JSON.stringify(result) };
}

/** Park and Miller's generator. */
function seeded(seed: number): Random {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  const integer = (low: number, high: number): number => {
    state = (state * 48271) % modulus;
    return low + (state % (high - low + 1));
  };
  return { integer, shape: (rank, longest = 4096) => Array.from({ length: rank }, () => integer(2, longest)) };
}

/** The cases of a workload. They all differ, since a repeated one measures the compiler's cache; or this throws. */
export function drawCases(workload: Workload): Case[] {
  const { name, count = 200 } = workload;
  const random = seeded(1);
  const cases = new Map<string, Case>();
  for (let draws = 0; cases.size < count; draws++) {
    if (draws === 20 * count) throw new Error(`${name} has only ${cases.size} different cases; it needs ${count}.`);
    const drawn = workload.make(random);
    if (!cases.has(drawn.key)) cases.set(drawn.key, drawn);
  }
  return [...cases.values()];
}
