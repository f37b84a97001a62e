import { privateNames } from '../../scripts/public-api.js';

/** Private names that are also words of the compiler's own messages. */
const COMMON_WORDS = ['Argument', 'Type'];

/** The names in a text that the package declares but does not export. `own` are the text's own names. */
export function privateNamesIn(text: string, own: readonly string[] = []): string[] {
  const words = new Set(text.match(/\b[A-Z]\w*/g));
  return names.filter((name) => words.has(name) && !own.includes(name));
}

const names = privateNames().filter((name) => !COMMON_WORDS.includes(name));
