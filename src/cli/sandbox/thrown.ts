import { inspect, stripVTControlCharacters } from 'node:util';

/** What was thrown, in one line: `TypeError: x is not a number`. */
export function describeThrown(thrown: unknown): string {
  try {
    const { name, message } = Object(thrown);
    const isError = typeof name === 'string' && typeof message === 'string';
    const text = isError ? `${name}: ${message}` : inspect(thrown, { breakLength: Infinity });
    return stripVTControlCharacters(text).split(/[\n\r]/, 1)[0] ?? '';
  } catch {
    return 'a value that cannot be read';
  }
}
