// A consumer's program, which uses the types and the values of the installed package.
const program = `
  declare const console: { log(text: string): void };
  const hypot = rankwise.lift((x: number, y: number) => Math.hypot(x, y));
  const pair: [number, number] = hypot([3, 5], [4, 12]);
  try {
    // @ts-expect-error
    hypot([1, 2, 3], [1, 2]);
  } catch (error) {
    console.log(JSON.stringify([pair, error instanceof rankwise.ShapeError]));
  }`;

/** What the program prints. */
export const printed = '[[5,13],true]';

/** The program as an ES module, by its file's name. */
export const byImport = { 'by-import.mts': `import * as rankwise from 'rankwise';${program}` };

/** The program as a CommonJS module, by its file's name. */
export const byRequire = { 'by-require.cts': `import rankwise = require('rankwise');${program}` };
