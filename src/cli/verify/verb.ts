import { callTime, SAMPLES_FLAG, TIMEOUT_FLAG } from '../calling-flags.js';
import { InputError } from '../input-error.js';
import { defineVerb } from '../verb.js';

/** `rankwise verify`. */
export const verify = defineVerb({
  name: 'verify',
  operands: '<module> [name...]',
  summary: 'Call the real functions, and check each value against its declared type',
  description: `Calls functions with scalars, vectors and matrices, and checks each value against the declared type. With no
names, it takes every function whose type is one of rankwise's annotations or wrappers. With names, such as
add or linalg.solve, it takes any function. <module> is a package name or the path of a JavaScript file.

It loads the module and runs those functions many times, with your rights. Choose none that does harm.`,
  flags: {
    types: { type: 'string', value: 'FILE', help: 'The declarations (default: those that the compiler finds)' },
    samples: SAMPLES_FLAG,
    empty: { type: 'boolean', help: 'Also try empty arrays' },
    'allow-throws': { type: 'boolean', help: 'Report a form that throws, but do not fail' },
    timeout: TIMEOUT_FLAG,
    tsd: { type: 'string', value: 'FILE', help: 'If all is true, write what was proved as a tsd test' },
    json: { type: 'boolean', help: 'Print the report as JSON' },
  },
  async run(
    [module, ...names],
    { timeout, 'allow-throws': allowThrows = false, empty = false, json = false, ...files },
  ) {
    if (!module) throw new InputError('verify needs a module; write rankwise verify <module> [name...]');
    const milliseconds = callTime(timeout);
    const { runVerify } = await import('./run.js');
    return runVerify({ ...files, module, names, milliseconds, allowThrows, empty, json });
  },
});
