import { createRequire } from 'node:module';
import { readCommandLine } from './command-line.js';
import { emit } from './emit/verb.js';
import { commandHelp, verbHelp } from './help.js';
import { infer } from './infer/verb.js';
import { InputError, unknownName } from './input-error.js';
import { EXIT, type ExitStatus, type Verb } from './verb.js';
import { verify } from './verify/verb.js';

const VERBS: readonly Verb[] = [verify, infer, emit];

/** Runs the command on its arguments, and gives the exit status. */
export async function main(args: readonly string[]): Promise<ExitStatus> {
  try {
    return await run(args);
  } catch (error) {
    if (error instanceof InputError) console.error(`rankwise: ${error.message}`);
    else console.error('rankwise: this is a fault in the command; please report it.\n', error);
    return EXIT.failed;
  }
}

async function run([first, ...rest]: readonly string[]): Promise<ExitStatus> {
  if (first === undefined) throw new InputError('no verb is given; run rankwise --help to see them');
  if (first === '--version' || first === '-v') return print(version());
  if (first === '--help' || first === '-h' || first === 'help') {
    return print(rest[0] === undefined ? commandHelp(VERBS) : verbHelp(verbNamed(rest[0])));
  }
  if (first.startsWith('-')) {
    throw unknownName('flag', first, ['--help', '--version'], 'the verb comes first, then its flags');
  }

  const verb = verbNamed(first);
  const { operands, flags, wantsHelp } = readCommandLine(verb, rest);
  return wantsHelp ? print(verbHelp(verb)) : verb.run(operands, flags);
}

function verbNamed(name: string): Verb {
  const verb = VERBS.find((each) => each.name === name);
  if (verb) return verb;
  const names = VERBS.map((each) => each.name);
  throw unknownName('verb', name, names, `use ${names.join(', ')} or --help`);
}

function version(): string {
  const manifest: { version: string } = createRequire(import.meta.url)('../../package.json');
  return manifest.version;
}

function print(text: string): ExitStatus {
  console.log(text);
  return EXIT.ok;
}
