import { join } from 'node:path';

/** How a generated program, in any folder, writes the name of `IsExact`. */
export const IS_EXACT: string = `import(${JSON.stringify(join(import.meta.dirname, 'is-exact.js'))}).IsExact`;

/** A statement that compiles only if the constant `result` has exactly this type. */
export function claimOnResult(type: string): string {
  return `const isExact: ${IS_EXACT}<typeof result, ${type}> = true;`;
}
