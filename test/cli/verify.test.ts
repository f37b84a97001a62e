import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fixtures, type Reported, verified } from './fixtures.js';
import { createProject } from './project.js';

const project = createProject(fixtures('planted.js', 'planted.d.ts', 'sampled.cjs', 'sampled.d.cts', 'samples.js'));
afterAll(() => project.remove());

describe('a module with planted lies', () => {
  const lies = {
    unwrapsOneRow: ['type', 'unwrapsOneRow([[2]])', 'number[][]', '[2]'],
    losesAnElement: ['type', 'losesAnElement([2])', '[number]', '[]'],
    givesText: ['type', 'givesText(2)', 'number', "'2.0'"],
    refusesScalars: ['throws', 'refusesScalars(2)', 'number', 'TypeError: xs.map is not a function'],
    refusesNegativeAxes: ['throws', 'refusesNegativeAxes([2], -1)', 'number', 'RangeError: no such axis'],
    doesNotStretch: ['throws', 'doesNotStretch([2], [[3]])', '[[number]]', 'RangeError: shapes differ'],
    promisesOne: ['type', "promisesOne(['a'])", 'Promise<number[]>', 'a promise of 1'],
    givesNothingForOne: ['type', 'givesNothingForOne([2])', 'number', 'undefined'],
    leavesItsModes: ['type', "leavesItsModes('down')", "'up' | 'down'", "'level'"],
    givesATypedArray: ['type', 'givesATypedArray([2])', 'number[]', 'Float64Array [2]'],
    spinsOnMatrices: ['stops', 'spinsOnMatrices([[2, 3], [5, 7]])', 'number', 'did not finish in 2000 ms'],
  };
  const truths = [
    'negate',
    'negateGeneric',
    'quantile',
    'at',
    'countFrom',
    'total',
    'cross',
    'pick',
    'drain',
    'label',
    'year',
    'greet',
    'extent',
    'largest',
    'box',
    'store.scale',
    'linalg.trace',
  ];
  let run: { status: number | null; functions: Record<string, Reported> };
  beforeAll(async () => {
    run = await verified(project, './planted.js', ...Object.keys(lies), ...truths);
  });

  test('fails the run', () => expect(run.status).toBe(1));

  test.each(Object.entries(lies))('%s is false', (name, [kind, call, type, got]) => {
    expect(run.functions[name].status).toBe('false');
    expect(run.functions[name].findings[0]).toEqual({ kind, call, type, got });
  });

  test.each(truths)('%s is true', (name) => {
    expect(run.functions[name]).toEqual({ name, status: 'true', calls: expect.any(Number), findings: [] });
  });

  test('the findings of one form are one', () => {
    const calls = run.functions.givesText.findings.map(({ call }) => call);
    expect(calls).toEqual(['givesText(2)', 'givesText([2])', 'givesText([[2]])', 'givesText([[[2]]])']);
  });
});

test('with no names it takes the annotated functions, and names the rules that would mend them', async () => {
  const { status, stdout, stderr } = await project.rankwise('verify', 'planted.js');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect([...stdout.matchAll(/^(?:true|false) +(\S+)/gm)].map(([, name]) => name)).toEqual([
    'losesAnElement',
    'givesText',
    'refusesNegativeAxes',
    'doesNotStretch',
    'negate',
    'label',
    'year',
    'box',
    'store.scale',
  ]);
  expect(stdout).toContain(`
  type    givesText([2])  (and 3 more of this form)
          has type [number], but returned ['2.0']
`);
  expect(stdout.match(/The rule.*/g)).toEqual([
    'The rule { negativeAxes: false } refuses these calls.',
    "The rule { stretch: 'scalars' } refuses these calls.",
  ]);
  expect(stdout).toMatch(/\n\n9 functions: 5 true, 4 false\. \d+ findings in \d+ calls\.\n$/);
});

test('no rule is named that would only take a parameter away', async () => {
  const moded = createProject({
    'lib.js': `import { lift } from 'rankwise';
      export const show = lift((x, mode) => (mode === 'text' ? String(x) : x), { whole: [1] });`,
    'lib.d.ts': `import type { Elementwise } from 'rankwise';
      export const show: Elementwise<(x: number, mode?: 'plain' | 'text') => number, { whole: [1] }>;`,
  });
  const { stdout } = await moded.rankwise('verify', 'lib.js');
  moded.remove();
  expect(stdout).toContain("show(2, 'text')");
  expect(stdout).not.toContain('The rule');
});

test('--allow-throws reports a form that throws, and passes', async () => {
  const { status, functions } = await verified(project, 'planted.js', 'refusesScalars', '--allow-throws');
  expect(status).toBe(0);
  expect(functions.refusesScalars).toMatchObject({ status: 'true', findings: [{ kind: 'throws' }] });
});

test('--empty tries empty arrays too', async () => {
  const { functions } = await verified(project, 'planted.js', 'quantile', 'drain', '--empty');
  expect(functions.quantile.findings).toEqual([
    { kind: 'type', call: 'quantile([], 1)', type: 'number', got: 'undefined' },
  ]);
  expect(functions.drain.status).toBe('true');
});

describe('functions whose arguments cannot be made from their types', () => {
  const ask = 'Give --samples a file with valid arguments, one item for each array:';
  const names = ['default', 'mapAll', 'cents', 'parseColour', 'format', 'percentile', 'missing'];

  test('are unchecked, and the report shows the line to write', async () => {
    const { status, stdout } = await project.rankwise('verify', './sampled.cjs', ...names);
    expect(status).toBe(1);
    expect(stdout.replace(/ +\d+ calls?\n/g, '\n')).toBe(`true       default
unchecked  mapAll
  No arguments can be made from its type.
  ${ask} export default { mapAll: [2, /* fn: (item: T) => U */] };
unchecked  cents
  No arguments can be made from its type.
  ${ask} export default { cents: [/* money: Money */] };
unchecked  parseColour
  No call returned. parseColour('a') threw SyntaxError: no colour
  ${ask} export default { parseColour: [/* text: string | string[] */] };
true       format
  No call with 2 arguments was checked.
  ${ask} export default { format: [2, /* unit: string | undefined */] };
unchecked  percentile
  No call returned. percentile([2, 3], 3) threw RangeError: not a usual level
  ${ask} export default { percentile: [2, 2] };
unchecked  missing
  It is declared, but the module has no such function.

${/7 functions: 2 true, 5 unchecked\. 0 findings in \d+ calls\./.exec(stdout)?.[0]}
`);
  });

  test('are judged with --samples', async () => {
    const { functions } = await verified(
      project,
      './sampled.cjs',
      ...names.slice(1, -1),
      'pop',
      '--samples',
      'samples.js',
    );
    expect(Object.values(functions).map(({ name, status }) => `${name} ${status}`)).toEqual([
      'mapAll true',
      'cents true',
      'parseColour false',
      'format true',
      'percentile true',
      'pop true',
    ]);
    expect(functions.parseColour.findings).toEqual([
      { kind: 'type', call: "parseColour(['#ff0'])", type: 'number', got: '[4080]' },
    ]);
  });
});
