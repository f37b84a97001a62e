// Generic calls of a dispatched function: known at once where one method is left, and else resolved for each caller.
import type { Program } from './programs.js';

const EVEN = `type Brand = { even: true };
  const isEven = (value: unknown): value is Brand => typeof value === 'number' && value % 2 === 0;`;

const PAIR = `const pair = dispatch('pair')
  .method([Number, Number], () => 'numbers' as const)
  .method([Number, String], () => 'mixed' as const)
  .method([Number], () => 'single' as const);`;

/** A plain value can be assigned to a result only if that is not deferred. */
const knownAtOnce: Program[] = [
  ['export const f = <T extends number>(x: T) => { let y = twice(x); y += 1; return y; };', 'f(2)', 'number', 5],
  [
    'export const f = <T extends V>(x: T): R.BroadcastResult<[T], number> => { let y = lift(twice)(x); y = double(x); return y; };',
    'f([2])',
    'number[]',
    [4],
  ],
  [
    `${PAIR} export const f = <T extends number, U extends string>(x: T, y: U) => { const all = [pair(x, y)]; all.push('mixed'); return all; };`,
    "f(1, 'a')",
    "'mixed'[]",
    ['mixed', 'mixed'],
  ],
];

/** A subtype of the constraint may choose another method than the constraint does. */
const leftToTheCaller: Program[] = [
  ['export const f = <T extends number | bigint>(x: T) => twice(x);', 'f(2n)', 'bigint', 4n],
  ['export const f = <T extends Item>(x: T) => classify(x);', 'f(Object.assign([1], { id: 1 }))', "'many'", 'many'],
  [`${PAIR} export const f = <T extends [number, string?]>(...xs: T) => pair(...xs);`, 'f(1)', "'single'", 'single'],
  ...["trait('even', isEven)", "either(String, trait('even', isEven))"].map((pattern): Program => [
    `${EVEN}
      const parity = dispatch('parity').method([${pattern}], () => 'even' as const).method([anything], () => 'odd' as const);
      export const f = <T extends number>(x: T) => parity(x);
      const admitted: ReturnType<typeof f<number & Brand>> = 'even';`,
  ]),
];

/** Each is a module that must compile. */
export const dispatchedCalls: Program[] = [...knownAtOnce, ...leftToTheCaller];
