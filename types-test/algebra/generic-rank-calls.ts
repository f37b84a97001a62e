// Each call is written once, on `[...Batch, T, D]`. Inside the generic function it must have the stated type; and for each
// batch, that type must be the function's answer.
import { beforeAll, expect, test } from 'vitest';
import type { CompilerVersion } from '../../scripts/compilers.js';
import { compileInScope, runInScope } from '../generic/scope.js';
import type { Compiled } from '../support/compile-modules.js';
import { IS_EXACT } from '../support/exact-claim.js';
import { privateNamesIn } from '../support/private-names.js';

const HEAD =
  '<Batch extends R.Shape, T extends number, D extends number, H extends number>(x: [...Batch, T, D], t: T, d: D, h: H)';
const BATCHES = [[], [7], [1, 7, 5]];

const resolving: [call: string, type: string][] = [
  ['reduceShape(x, -1, true)', '[...Batch, T, 1]'],
  ['reduceShape(x, [-1, -2])', '[...Batch]'],
  ['swapAxesShape(x, -1, -2)', '[...Batch, D, T]'],
  ['concatShape([x, withLength(x, -1, h)], -1)', '[...Batch, T, R.Plus<D, H>]'],
  ['unsqueezeShape(x, -1)', '[...Batch, T, D, 1]'],
  ['unsqueezeShape(x, [-1, -4])', '[...Batch, 1, T, D, 1]'],
  ['squeezeShape(unsqueezeShape(x, -2), -2)', '[...Batch, T, D]'],
  ['stackShape([x, x], -2)', '[...Batch, T, 2, D]'],
  ['moveAxisShape(x, -1, -2)', '[...Batch, D, T]'],
  ['lengthAt(x, -2)', 'T'],
  ['splitShape(tileShape(x, 2), 2, -1)', '[[...Batch, T, D], [...Batch, T, D]]'],
  ['takeShape([9, h], x)', '[...Batch, T, D, H]'],
  ['takeShape(x, [3], -2)', '[...Batch, 3, D]'],
  ['windowShape(x, { axes: [-2, -1], size: 3 })', '[...Batch, R.Minus<T, 2>, R.Minus<D, 2>]'],
  ['windowShape(x, { axes: [-1], size: 2, stride: 2 })', '[...Batch, T, R.Quotient<D, 2>]'],
  ['matmulShape(x, [d, h])', '[...Batch, T, H]'],
  ['matmulShape([h, t], x)', '[...Batch, H, D]'],
  ['matmulShape(x, swapAxesShape(x, -1, -2))', '[...Batch, T, T]'],
  ['tensordotShape(x, [h, d], [-1, 1])', '[...Batch, T, H]'],
  ['broadcastShape([reduceShape(x, -1, true), reduceShape(x, -2, true), [d]])', '[...Batch, T, D]'],
  ['broadcastToShape([d], x)', '[...Batch, T, D]'],
  ['reshapeShape(x, [...reduceShape(x, -1), h, divide(d, h)])', '[...Batch, T, H, R.Divide<D, H>]'],
  ["signatureShape('(m,n)->(n),(m,m)', [x])", '[[...Batch, D], [...Batch, T, T]]'],
  ["signatureShape('(m?,n),(n,k?)->(m?,k?)', [x, [d, h]])", '[...Batch, T, H]'],
  ["sliceShape(x, '..., 0')", '[...Batch, T]'],
  ["rearrangeShape('... a b -> ... b a', x)", '[...Batch, D, T]'],
  ["rearrangeShape('... t (h e) -> h ... t e', x, { h, e: divide(d, h) })", '[H, ...Batch, T, R.Divide<D, H>]'],
  ["einopsReduceShape('... t d -> d', x)", '[D]'],
  ["einopsRepeatShape('... t d -> ... (t 2) d', x)", '[...Batch, R.Times<T, 2>, D]'],
  ["einsumShape('...td,...sd->...ts', [x, x])", '[...Batch, T, T]'],
  ["einopsEinsumShape('... t d, d e -> ... t e', [x, [d, h]])", '[...Batch, T, H]'],
];

/** Calls whose answer depends on the batch, so that they must wait for it. */
const waiting = [
  'reduceShape(x, 0)',
  'reduceShape([...x, d, d], 2)',
  'reduceShape(x, undefined, true)',
  'swapAxesShape([...x, t, t, t, t], 3, 4)',
  'broadcastShape([x, [1, t, d]])',
  'reshapeShape(x, [-1, d])',
  'tileShape(x, [1, 1, 1])',
  'tileShape(x, [0, 1, 1])',
  'broadcastShape([x, [Math.abs(1), t, d]])',
  'reduceShape(x, t > 0 ? -1 : -4)',
  'padShape(x, 1)',
  "sliceShape(x, '0')",
  "rearrangeShape('a ... -> ... a', x)",
  "einsumShape('a...->...a', [withLength(x, -1, t)])",
  "signatureShape('(a?,b?,t,d)->(b?,a?)', [x])",
];

const calls = [...resolving.map(([call]) => call), ...waiting];
const functionOf = (call: string, type?: string) => `export const f = ${HEAD}${type ? `: ${type}` : ''} => ${call};`;
const callOn = (batch: number[]) => `f<[${batch.join()}], 4, 6, 2>([${[...batch, 4, 6].join()}], 4, 6, 2)`;

async function moduleOf(call: string, index: number): Promise<string> {
  const source = functionOf(call);
  const claims = BATCHES.map(async (batch, place) => {
    const answer = JSON.stringify(await runInScope(source, callOn(batch)));
    const claim =
      index < resolving.length ? `${IS_EXACT}<typeof r${place}, ${answer}> = true` : `typeof r${place} = ${answer}`;
    return `const r${place} = ${callOn(batch)}; const claim${place}: ${claim};`;
  });
  const inside =
    index < resolving.length ? functionOf(call, resolving[index][1]).replace('const f', 'const inside') : '';
  return [source, inside, ...(await Promise.all(claims))].join('\n');
}

/** Declares a test for each call, on one compiler. */
export function testGenericRanks(compiler: CompilerVersion): void {
  let compiled: Compiled[];
  beforeAll(async () => {
    compiled = await compileInScope(await Promise.all(calls.map(moduleOf)), { compiler });
  });

  test.each(calls.map((call, index) => [call, index]))('%s', (_, index) => {
    const { errors, declaration } = compiled[index];
    expect(errors).toEqual([]);
    expect(privateNamesIn(declaration, ['Item', 'Point', 'Tree', 'Batch'])).toEqual([]);
    expect(declaration.includes('ResolvedShape'), 'whether it waits').toBe(index >= resolving.length);
  });
}
