// Guards on a type parameter whose constraint is a union of scalars. The compiler narrows the constraint in its place.
import type { Program } from './programs.js';

const CONSTRAINTS = [
  'Item | Date',
  'Item | undefined',
  'Record<string, number> | null',
  'Map<string, number> | (() => void) | string',
];

/** Each branch of the guard has what is left for it, and no more. */
export const unionConstraints: Program[] = [
  ...CONSTRAINTS.map((constraint): Program => [
    `export const f = <T extends ${constraint}>(x: T | T[], y: T | T[][]): T[] => (!isScalar(x) ? toArray(x).slice(x.length) : !is1d(y) ? flattenDeep(y) : hasRank(y, 0) ? [y] : y.flat());`,
  ]),
  ['export const f = <T extends Item>(x: T[] | undefined) => toArray(x);', 'f<Item>([])', 'Item[] | [undefined]', []],
  [
    'export const f = <T extends string>(x: readonly T[] | number) => toArray(x);',
    "f<'a'>(1)",
    "readonly 'a'[] | [number]",
    [1],
  ],
  [
    'export const f = <T extends Item | undefined>(x: R.OneOrMany<T>) => (isScalar(x) ? x?.id : toArray(x).length);',
    'f<Item>(new Set([{ id: 7 }]))',
    'number | undefined',
    1,
  ],
  [
    'export const f = <T extends Item>(x: T | T[], y: V, c: boolean) => { const v = c ? classify(given<T | V>(y)) : transpose(x); return is1d(v) ? 0 : flattenDeep(v).length; };',
    'f({ id: 1 }, 1, true)',
    '0 | 1',
    0,
  ],
  [
    "export const f = <T extends Item | Date>(x: T | (T[] & { brand: 'list' })) => (isScalar(x) ? 'one' : given<typeof x>(x));",
    'f<Item>(given([{ id: 1 }]))',
    "'one' | (Item[] & { brand: 'list' })",
    [{ id: 1 }],
  ],
  ['export const f = <T extends Item | Date>() => is1d<T>;'],
];

/** No member of the constraint is missing from the branch in which the guard passed. */
export const unionConstraintMistakes: [source: string, message: string][] = [
  ['<T extends Item | string>(x: T | T[]) => isScalar(x) && x.toUpperCase();', "on type 'string | Item'"],
  ['<T extends Map<0, 0> | string>(x: T | T[]) => isScalar(x) && x.toUpperCase();', "on type 'string | Map<0, 0>'"],
  ['<T extends Item | Date>(x: T | T[]) => is1d(x) && x.length;', "Property 'length' does not exist on type"],
  [
    '<T extends number[] | Set<number>>(x: T | T[]) => { if (!isContainer(x)) return 0; const passed = x; return passed.length; };',
    "Property 'length' does not exist on type 'Set<number>'",
  ],
];
