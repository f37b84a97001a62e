// The process in which snippets run. Usage: observer.ts LOG MODULE...
import { appendFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inspect, isDeepStrictEqual } from 'node:util';

type Event =
  | { kind: 'value'; claim: number; shown: string; isStated: boolean }
  | { kind: 'throw'; claim: number; shown: string }
  | { kind: 'crash'; line: number; shown: string }
  | { kind: 'end' };

/** One thing that happened in a module. */
export type Observation = Event & { module: string };

const MAX_SHOWN = 400;

const [log = '', ...modules] = process.argv.slice(2);

/** A value on one line: whole if it is short, else with fewer and fewer items of each array. */
function show(value: unknown): string {
  let text = '';
  for (const maxArrayLength of [20, 4, 2, 1]) {
    text = inspect(value, { depth: 6, maxArrayLength, maxStringLength: 100, breakLength: Infinity, compact: true });
    if (text.length <= MAX_SHOWN) return text;
  }
  return `${text.slice(0, MAX_SHOWN)}…`;
}

for (const module of modules) {
  const record = (event: Event): void => appendFileSync(log, `${JSON.stringify({ module, ...event })}\n`);
  const observer = {
    gave(claim: number, actual: unknown, ...stated: unknown[]): unknown {
      const isStated = stated.every((value) => isDeepStrictEqual(actual, value));
      record({ kind: 'value', claim, shown: show(actual), isStated });
      return actual;
    },
    threw: (claim: number, error: unknown): void => record({ kind: 'throw', claim, shown: String(error) }),
  };
  Object.assign(globalThis, { __observer: observer });
  try {
    await import(pathToFileURL(module).href);
  } catch (error) {
    const line = Number.parseInt(inspect(error).split(`${module}:`)[1] ?? '1', 10);
    record({ kind: 'crash', line, shown: String(error) });
  }
  record({ kind: 'end' });
}
process.exit();
