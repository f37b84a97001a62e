import { scopeOfSources } from './templates.js';

/** A policy that forbids `eval` holds for the whole program and reports each attempt, so only one attempt is made. */
let isForbidden = false;

/** The function that one of the templates returns, or `undefined` where code cannot be generated. */
export function generate(source: string): unknown {
  if (isForbidden) return undefined;
  const scope = scopeOfSources();
  // V8 shares what it has learnt between identical sources, which the random tag prevents.
  const body = `'use strict'; const { ${Object.keys(scope).join()} } = scope; ${source} // ${Math.random()}`;
  try {
    // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- This is what the user asks for by passing `jit`.
    return new Function('scope', body)(scope);
  } catch {
    isForbidden = true;
    return undefined;
  }
}
