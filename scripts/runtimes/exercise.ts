// What runs in each run time. It uses only the language, so that a browser can load it.
import * as rankwise from 'rankwise';

/** One line of a conformance file. Without `call`, it is a broadcast of `x * 100 + y`. */
export interface Case {
  call?: string;
  align?: 'leading' | 'trailing';
  args: unknown[];
  result?: unknown;
  fails?: boolean;
}

/** What a run time reports. */
export interface Verdict {
  passed: number;
  failures: string[];
}

type Check = [name: string, action: () => unknown, expected: unknown];
type Untyped = (...args: unknown[]) => unknown;

const { anything, arrayOf, broadcastTuples, dispatch, isScalar, jit, lift, oneOrMany, shapeOf, toMatrix } = rankwise;

function conformanceCheck({ call, align = 'trailing', args, result, fails }: Case): Check {
  const subject = (): unknown =>
    call ? Reflect.get(rankwise, call) : lift((x: number, y: number) => x * 100 + y, { align });
  const name = `${call ?? align} ${JSON.stringify(args)}`;
  return [name, () => (subject() as Untyped)(...args), fails ? 'throws ShapeError' : result];
}

function areaChecks(): Check[] {
  const double = (x: number): number => x * 2;
  const sum = (xs: number[]): number => xs.reduce((total, x) => total + x, 0);
  const shout = (words: string[]): string[] => words.map((word) => word.toUpperCase());
  const kindOf = (value: unknown): string =>
    dispatch('kindOf')
      .method([anything], () => 'other')
      .method(
        [arrayOf(Number)],
        () => 'numbers',
      )(value);
  return [
    [
      'traits',
      () => ['cat', new Map(), new URLSearchParams(), new Set()].map((x) => isScalar(x)),
      [true, true, true, false],
    ],
    ['shapes', () => shapeOf([new Float64Array(3), new Float64Array(3)]), [2, 3]],
    ['ragged input', () => shapeOf([[1, 2], [3]] as number[][]), 'throws ShapeError'],
    ['forms', () => [toMatrix([1, 2]), oneOrMany(shout)('hi')], [[[1], [2]], 'HI']],
    ['typed results', () => lift(double, { into: Float64Array })([1, 2]), Float64Array.of(2, 4)],
    [
      'jit falls back',
      () => [1, 2].map((k) => lift((x: number) => x + k, { jit })(Array<number>(1e5).fill(1)).at(-1)),
      [2, 3],
    ],
    ['signatures', () => lift('(n)->()', sum)([[1, 2]]), [3]],
    ['lazy tuples', () => [...broadcastTuples([[1], 'a'])], [[1, 'a']]],
    ['dispatch', () => [kindOf([1]), kindOf('a')], ['numbers', 'other']],
  ];
}

/** These hold only where the ban on `eval` is in force. */
export const evalChecks: Check[] = [
  // oxlint-disable-next-line no-eval
  ['eval is forbidden', () => (0, eval)('1'), 'throws EvalError'],
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval
  ['new Function is forbidden', () => new Function('return 1')(), 'throws EvalError'],
];

function outcomeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return `throws ${(error as Error).name}`;
  }
}

/** Runs the conformance cases, a call of each area and the proof that `eval` is forbidden. */
export function exercise(cases: readonly Case[]): Verdict {
  const checks = [...cases.map(conformanceCheck), ...areaChecks(), ...evalChecks];
  const failures = checks.flatMap(([name, action, expected]) => {
    const [found, wanted] = [outcomeOf(action), expected].map((value) => JSON.stringify(value));
    return found === wanted ? [] : `${name} gave ${found}, not ${wanted}`;
  });
  return { passed: checks.length - failures.length, failures };
}
