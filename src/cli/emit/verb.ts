import { InputError } from '../input-error.js';
import { defineVerb } from '../verb.js';

/** `rankwise emit`. */
export const emit = defineVerb({
  name: 'emit',
  operands: '<file or folder...>',
  summary: 'Rewrite declaration files as plain overloads, without rankwise',
  description: `Rewrites declaration files so that they do not mention rankwise. Each annotated or wrapped function becomes
real overloads, with its parameter names and its doc comment. Everything else keeps its text.`,
  flags: {
    out: { type: 'string', value: 'FOLDER', help: 'Where to write. With one file and no --out, it prints' },
    rank: { type: 'string', value: 'N', help: 'The highest rank to write (default: 2)' },
    check: { type: 'boolean', help: 'Write nothing, and exit with 1 if --out is not up to date' },
  },
  async run() {
    await import('../compiler.js');
    throw new InputError('emit is not built yet');
  },
});
