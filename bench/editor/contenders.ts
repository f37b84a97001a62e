import { join } from 'node:path';
import { root } from '../../scripts/compilers.js';
import type { Measurement } from '../baseline/measurement.js';
import { editorOn, type Keystroke } from './keystroke.js';

const SCALAR = '(x: number, y: number) => number';

/** Ways to declare one function. */
export const contenders: Record<string, string> = {
  'by hand': `
    declare function add(x: number, y: number): number;
    declare function add(x: readonly number[], y: number | readonly number[]): number[];
    declare function add(x: readonly (readonly number[])[], y: number | readonly number[]): number[][];`,
  Overloads: `import type { Overloads } from 'rankwise'; declare const add: Overloads<${SCALAR}>;`,
  Elementwise: `import type { Elementwise } from 'rankwise'; declare const add: Elementwise<${SCALAR}>;`,
  lift: "import { lift } from 'rankwise'; const add = lift((x: number, y: number) => x + y);",
};

const CALLS = `declare const v: number[], m: number[][];
  export const a: number = add(1, 2), b: number[] = add(v, 2), c: number[][] = add(m, v), d: number[][] = add(m, 2);`;

/** An editor on a file that declares the function in the way of this name, and calls it four times. */
export function editorFor(name: string): () => Keystroke {
  return editorOn(join(root, 'keystroke.mts'), `${contenders[name]}\n${CALLS}`);
}

/** The figures of the baseline. */
export const keystrokeCosts: readonly Measurement[] = ['Overloads', 'Elementwise', 'lift'].map((name) => ({
  name: `keystroke-${name}`,
  about: `[A keystroke](#in-the-editor) under \`${name}\``,
  measure: () => ({ figure: editorFor(name)().instantiations, errors: [] }),
}));
