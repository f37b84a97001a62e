// Programs at sizes where a type that visits everything would keep the compiler busy for minutes.

/** A module with the package and library.ts in scope, and the exact type of its `result`. */
export type LargeProgram = readonly [name: string, source: string, type: string];

const list = (length: number, entryAt: (index: number) => unknown): string =>
  Array.from({ length }, (_, index) => String(entryAt(index))).join(', ');

const LONG = `[${list(10_000, (index) => index)}]`;
const TALL = `const table = [${list(5000, (index) => `[${index}, ${index}.5]`)}] as const;`;
const SQUARE = `const table = [${list(100, (row) => `[${list(100, (column) => 100 * row + column)}]`)}] as const;`;
const DEEP = 'declare const q: R.Shaped<number, [16, 16, 16, 16, 16, 16]>;';

const overEight = (core: string, parameter: string, options: string = '{}'): string => `
  declare const x: number | number[] | number[][];
  const f = lift('${list(8, () => core)}->()', (${list(8, (index) => `a${index}: ${parameter}`)}) => 1, ${options});
  const result = f(${list(8, () => 'x')});`;

const withMethods = (pattern: (name: string) => string, argument: string): string => `
  ${Array.from({ length: 200 }, (_, index) => `class C${index} { c${index} = 1 }`).join('\n')}
  const f = dispatch('f')${Array.from({ length: 200 }, (_, index) => `.method([${pattern(`C${index}`)}], () => ${index} as const)`).join('\n')};
  const result = f(${argument});`;

export const largePrograms: readonly LargeProgram[] = [
  ['10,000 numbers, lifted', `const result = add(${LONG}, 1);`, 'R.VectorOf<number, 10000>'],
  ['10,000 numbers, measured', `const result = shapeOf(${LONG});`, '[10000]'],
  ['10,000 numbers, as a matrix', `const result = toMatrix(${LONG});`, 'R.MatrixOf<number, 10000, 1>'],
  ['a 5,000×2 table, lifted', `${TALL} const result = add(table, [1, 2]);`, 'R.MatrixOf<number, 5000, 2>'],
  ['a 5,000×2 table, as a matrix', `${TALL} const result = toMatrix(table).length;`, '5000'],
  ['a 100×100 table, lifted', `${SQUARE} const result = shapeOf(add(table, 1));`, '[100, 100]'],
  ['a 100×100 table, under a signature', `${SQUARE} const result = sum(table);`, 'R.VectorOf<number, 100>'],
  ['six axes of 16', `${DEEP} const result = shapeOf(add(q, 1)).length;`, '1 | 2 | 6'],
  ['eight unions as scalars', overEight('()', 'number'), 'number | number[] | number[][]'],
  ['eight unions as rows', overEight('(n)', 'number[]'), 'number | number[]'],
  ['eight unions with an optional axis', overEight('(n?)', 'number[]'), 'R.NestedArray<number>'],
  ['eight unions that may be empty', overEight('(n)', 'number[]', "{ empty: 'cell' }"), 'R.NestedArray<number>'],
  [
    'sixteen named lengths, squeezed',
    `const result = squeezeShape([${list(16, (index) => `dim('d${index}', 1)`)}]);`,
    'number[]',
  ],
  ['200 methods on classes', withMethods((name) => name, 'new C7()'), '7'],
  ['200 methods on arrays', withMethods((name) => `arrayOf(${name})`, '[new C7()]'), '7'],
  [
    'a pattern of 10,000 names',
    `declare const result: R.RearrangeShape<'${list(10_000, (index) => `a${index}`)} -> a', [1]>['shapeMismatch'];`,
    "'a pattern may have at most 500 characters; use shorter names'",
  ],
];
