import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { asContainer, asScalar, jit, lift, scalarTrait, view } from 'rankwise';
import { afterEach, expect, test, vi } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { isPoint } from '../../../types-test/support/samples.js';
import { MAX_BLOCK_LENGTH, MAX_JIT_LOOPS, MIN_JIT_ELEMENTS } from '../../limits.js';

type Untyped = (...args: any[]) => unknown;

const untypedLift = lift as (...definition: unknown[]) => Untyped;
const ramp = (length: number) => Array.from({ length }, (_, index) => index + 0.5);
const withLast = (list: unknown[], last: unknown) => [...list.slice(0, -1), last];

/** Records each source that is compiled from now on. */
function watchSources(): string[] {
  const sources: string[] = [];
  const construct = (target: FunctionConstructor, args: string[]) => {
    sources.push(args.at(-1)!);
    return new target(...args);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return sources;
}

afterEach(() => vi.unstubAllGlobals());

class Subclass extends Array {}

const oddEntry = fc.constantFrom<unknown>(
  'a',
  null,
  undefined,
  2n,
  { id: 1 },
  [7],
  new Set([1]),
  new Map(),
  asScalar([1]),
  Math.abs,
);

const CONTAINERS: ((entries: any[]) => unknown)[] = [
  ...Array<(entries: any[]) => unknown>(6).fill((entries) => entries),
  (entries) => Object.freeze(entries),
  (entries) => Subclass.from(entries),
  (entries) => entries.concat(new Array(1)).slice(1),
  (entries) => Object.assign(entries, { [scalarTrait]: true }),
  (entries) => Object.assign(entries, { [Symbol.isConcatSpreadable]: false }),
  (entries) => view([entries.length], ([index]) => entries[index!]),
  (entries) => asContainer(entries),
];
const TYPED = [Float64Array, Float32Array, Int16Array, Uint8ClampedArray];

/** A line of mostly this length. */
function line(usual: number): fc.Arbitrary<unknown> {
  const length = fc.oneof({ weight: 12, arbitrary: fc.constant(usual) }, fc.constantFrom(0, 1, 3));
  const plain = fc.tuple(
    length,
    fc.boolean(),
    fc.option(oddEntry, { freq: 2, nil: 0 }),
    fc.nat(9),
    fc.constantFrom(...CONTAINERS),
  );
  return fc.oneof(
    {
      weight: 4,
      arbitrary: plain.map(([count, isWhole, odd, chance, contain]) => {
        const entries: unknown[] = ramp(count).map((x) => (isWhole ? Math.floor(x) : x));
        return contain(chance < 4 && count > 0 ? withLast(entries, odd) : entries);
      }),
    },
    fc.tuple(length, fc.constantFrom(...TYPED)).map(([count, Kind]) => new Kind(ramp(count))),
    length.map((count) => new BigInt64Array(count)),
  );
}

function argument(length: number): fc.Arbitrary<unknown> {
  const table = fc.array(line(length), { minLength: 2, maxLength: 2 });
  return fc.oneof(fc.constant(2.5), line(length), line(length), table);
}

function argumentLists(arity: number, signature: string | undefined): fc.Arbitrary<unknown[]> {
  const inputs = signature?.split('->')[0].match(/\(.*?\)/g) ?? Array<string>(arity).fill('()');
  // Beside elements, a cell is passed once for each of them, so there it is the elements that fill several blocks.
  const longestCell = inputs.includes('()') ? 40 : Infinity;
  return fc
    .constantFrom(2, 2, 2, 17, 40, MAX_BLOCK_LENGTH + 3)
    .chain((length) =>
      fc.tuple(...inputs.map((axes) => argument(axes === '()' ? length : Math.min(length, longestCell)))),
    );
}

const number = (x: unknown) => (typeof x === 'number' ? x : -1);
const total = (...xs: unknown[]) => xs.reduce((sum: number, x) => 2 * sum + number(x), 0);

const DEFINITIONS: [arity: number, signature: string | undefined, fn: Untyped][] = [
  ...[1, 2, 3, 4].map((arity): [number, undefined, Untyped] => [arity, undefined, total]),
  [1, undefined, (x) => x],
  [2, undefined, (x, y) => (number(x) > 20 ? String(y) : number(y))],
  [1, '(n)->()', (row) => row.at(-1)],
  [1, '(_)->(_)', (row) => row.slice(1)],
  [1, '(n)->(n)', (row) => row],
  [2, '(n),()->(2)', (row, k) => [k, row.at(-1)]],
  [2, '(n),(n)->(m)', (a, b) => (a.length > 2 ? a.slice(0, 2) : b)],
  [3, '(),(n),()->(),()', (x, row, y) => [total(x, y), row.length]],
  [1, '(m,n)->(n)', (rows) => rows[0]],
];
const OPTIONS = [
  {},
  {},
  { into: Float64Array },
  { into: Uint8Array },
  { align: 'leading' },
  { isItem: isPoint },
  { limit: 30 },
];

test.each(DEFINITIONS)(
  'with %i arguments and the signature %s, values, errors and calls are those of the default',
  (arity, signature, fn) => {
    const sources = watchSources();
    let calls: unknown[][] = [];
    const recorded: Untyped = (...args) => (calls.push(args), fn(...args));
    const outcomeOf = (lifted: Untyped, args: unknown[]) => {
      calls = [];
      try {
        return { result: lifted(...args), calls };
      } catch (error) {
        return { error, calls };
      }
    };
    let returned = 0;
    for (const [seed, options] of OPTIONS.entries()) {
      const [ordinary, own] = [options, { ...options, jit }].map((each) =>
        untypedLift(...(signature ? [signature] : []), recorded, each),
      );
      outcomeOf(own, Array(arity).fill(ramp(MIN_JIT_ELEMENTS)));
      for (const args of fc.sample(argumentLists(arity, signature), { seed, numRuns: 30 })) {
        const expected = outcomeOf(ordinary, args);
        deepStrictEqual(outcomeOf(own, args), expected);
        if ('result' in expected) returned++;
      }
    }
    expect(returned).toBeGreaterThan(10);
    expect(sources.length).toBeGreaterThan(OPTIONS.length);
  },
);

test('types are the same too', () => {
  const scale = lift((x: number, k: number) => x * k, { jit });
  expectTyped(scale([[1], [2]], [10, 100])).toBe<[[number, number], [number, number]]>([
    [10, 100],
    [20, 200],
  ]);
  // @ts-expect-error cannot broadcast [3] with [2]
  expectFailure(() => scale([1, 2, 3], [1, 2]), 'SHAPE_MISMATCH');
  // @ts-expect-error Type 'boolean' is not assignable to type 'Jit
  expectFailure(() => lift(Math.abs, { jit: true }), 'INVALID_ARGUMENT', "import { jit } from 'rankwise'");
});

test.each([{}, { jit }])('every row is checked before the first call, with the options %o', (options) => {
  const fn = vi.fn(() => 0);
  const [each, cells] = [untypedLift(fn, options), untypedLift('(n)->()', fn, options)];
  for (const width of [2, 300]) {
    const rows: unknown[][] = Array.from({ length: MIN_JIT_ELEMENTS / width }, () => ramp(width));
    for (const lifted of [each, cells]) lifted(rows);
    fn.mockClear();
    for (const last of [ramp(width + 1), [...ramp(width - 1), [1]]]) {
      expectFailure(() => each(withLast(rows, last), ramp(width)), 'RAGGED');
      expectFailure(() => cells(withLast(rows, last)), 'RAGGED');
    }
    expect(fn).not.toHaveBeenCalled();
  }
});

test("code is generated only for a busy function, a bounded number of times, and holds none of the user's text", () => {
  const sources = watchSources();
  const lifted = untypedLift('(usersAxis)->()', (usersRow: number[]) => usersRow.length, { jit });
  lifted([ramp(10)]);
  expect(sources).toEqual([]);
  lifted([ramp(MIN_JIT_ELEMENTS)]);
  expect(sources.join()).toContain('function onCells');
  expect(sources.join()).not.toContain('users');

  sources.length = 0;
  const sum = untypedLift(total, { jit });
  sum(ramp(MIN_JIT_ELEMENTS));
  for (let arity = 1; arity < 2 * MAX_JIT_LOOPS; arity++)
    expect(sum([1], ...Array(arity).fill(0))).toEqual([2 ** arity]);
  expect(sources).toHaveLength(MAX_JIT_LOOPS + 1);
});

// The refusal is remembered, so this test comes last.
test('where code cannot be generated, one attempt is made and the ordinary loop runs', () => {
  const construct = vi.fn((): object => {
    throw new EvalError('forbidden');
  });
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  const long = ramp(MIN_JIT_ELEMENTS);
  for (const factor of [2, 3]) {
    expect(lift((x: number) => x * factor, { jit })(long)).toEqual(long.map((x) => x * factor));
    expect(lift('(n)->()', (row: number[]) => row.length, { jit })([long])).toEqual([long.length]);
  }
  expect(construct).toHaveBeenCalledOnce();
});
