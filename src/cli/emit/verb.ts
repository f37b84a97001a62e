import { wholeNumber } from '../command-line.js';
import { InputError } from '../input-error.js';
import { defineVerb } from '../verb.js';
import { DEFAULT_RANK, MAX_WRITTEN_RANK } from './limits.js';

/** `rankwise emit`. */
export const emit = defineVerb({
  name: 'emit',
  operands: '<file or folder...>',
  summary: 'Rewrite declaration files as plain overloads, without rankwise',
  description: `Rewrites declaration files so that they do not mention rankwise. Each annotated or wrapped function becomes
real overloads, with its parameter names and its doc comment. Everything else keeps its text.`,
  flags: {
    out: { type: 'string', value: 'FOLDER', help: 'Where to write. With one file and no --out, it prints' },
    rank: { type: 'string', value: 'N', help: `The highest rank to write (default: ${DEFAULT_RANK})` },
    check: { type: 'boolean', help: 'Write nothing, and exit with 1 if --out is not up to date' },
  },
  async run(operands, { out, rank: given = String(DEFAULT_RANK), check = false }) {
    if (operands.length === 0) throw new InputError('emit needs a file; write rankwise emit <file or folder...>');
    if (check && out === undefined) throw new InputError('--check has nothing to compare with; add --out FOLDER');
    const rank = wholeNumber('--rank', given, 0, MAX_WRITTEN_RANK);
    const { runEmit } = await import('./run.js');
    return runEmit({ operands, out, rank, check });
  },
});
