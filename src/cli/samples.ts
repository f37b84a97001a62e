import { InputError, unknownName } from './input-error.js';
import type { Sandbox } from './sandbox/sandbox.js';
import { propertyKey } from './source-text.js';

/** Refuses a sample whose name is none of the module's functions: it would be passed over in silence. */
export async function checkSampleNames(sandbox: Sandbox): Promise<void> {
  for (const name of sandbox.samples.keys()) {
    if (await sandbox.find(name)) continue;
    const { message } = unknownName('function', name, await sandbox.list(), 'name a function of the module');
    throw new InputError(`the samples name an ${message}`);
  }
}

/** Asks for a sample, and shows the line to complete. */
export function askForSample(name: string, args: readonly string[]): string {
  const line = `export default { ${propertyKey(name)}: [${args.join(', ')}] };`;
  return `Give --samples a file with valid arguments, one item for each array: ${line}`;
}
