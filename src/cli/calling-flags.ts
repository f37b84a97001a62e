// The flags of both verbs that call the user's functions.
import { wholeNumber } from './command-line.js';
import { CALL_MILLISECONDS } from './limits.js';
import type { Flag } from './verb.js';

/** `--samples`. */
export const SAMPLES_FLAG = {
  type: 'string',
  value: 'FILE',
  help: 'A module whose default export maps a name to one valid list of arguments',
} as const satisfies Flag;

/** `--timeout`. */
export const TIMEOUT_FLAG = {
  type: 'string',
  value: 'MS',
  help: `The time for one call (default: ${CALL_MILLISECONDS})`,
} as const satisfies Flag;

/** The milliseconds that `--timeout` gives one call. */
export function callTime(timeout: string | undefined): number {
  return timeout === undefined ? CALL_MILLISECONDS : wholeNumber('--timeout', timeout, 1, 3_600_000);
}
