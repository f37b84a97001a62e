import { InputError, unknownName } from './input-error.js';
import type { Sandbox } from './sandbox/sandbox.js';
import { literal, isIdentifier } from './source-text.js';

/** Refuses a sample whose name is none of the module's functions: it would be passed over in silence. */
export async function checkSampleNames(sandbox: Sandbox): Promise<void> {
  for (const name of sandbox.samples.keys()) {
    if (await sandbox.find(name)) continue;
    const { message } = unknownName('function', name, await sandbox.list(), 'name a function of the module');
    throw new InputError(`the samples name an ${message}`);
  }
}

/** The line that gives a function a sample, for the user to complete. */
export function sampleLine(name: string, args: readonly string[]): string {
  return `export default { ${isIdentifier(name) ? name : literal(name)}: [${args.join(', ')}] };`;
}
