import { callTime, SAMPLES_FLAG, TIMEOUT_FLAG } from '../calling-flags.js';
import { InputError } from '../input-error.js';
import { defineVerb } from '../verb.js';

/** `rankwise infer`. */
export const infer = defineVerb({
  name: 'infer',
  operands: '<module> <name...>',
  summary: 'Call untyped functions, and print declarations that annotate them',
  description: `Calls the named functions with scalars, vectors and matrices, and prints a declaration file with the annotation
and rules that fit each. <module> is a package name or the path of a JavaScript file.

It loads the module and runs those functions many times, with your rights. Choose none that does harm.`,
  flags: {
    samples: SAMPLES_FLAG,
    timeout: TIMEOUT_FLAG,
    out: { type: 'string', value: 'FILE', help: 'Write the declarations there, and print nothing' },
  },
  async run([module, ...names], { timeout, ...files }) {
    if (!module || names.length === 0) {
      throw new InputError('infer needs a module and its functions; write rankwise infer <module> <name...>');
    }
    const milliseconds = callTime(timeout);
    const { runInfer } = await import('./run.js');
    return runInfer({ ...files, module, names, milliseconds });
  },
});
