import { parseArgs } from 'node:util';
import { InputError, quoted, unknownName } from './input-error.js';
import type { Flag, Verb } from './verb.js';

const HELP = { type: 'boolean', short: 'h' } as const;

/** What follows a verb on the command line. */
export interface CommandLine {
  operands: string[];
  flags: Record<string, string | boolean | undefined>;
  wantsHelp: boolean;
}

/** Reads the arguments that follow a verb, and refuses a flag that is unknown or misused. */
export function readCommandLine(verb: Verb, args: readonly string[]): CommandLine {
  // The strict mode would refuse the same things, but in several lines and with no suggestion.
  const options = { ...verb.flags, help: HELP };
  const { values, positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const wantsHelp = values.help === true;

  const flags = new Map(Object.entries(verb.flags));
  for (const token of tokens) {
    if (token.kind !== 'option' || wantsHelp) continue;
    const flag = flags.get(token.name);
    if (flag) checkValue(token.rawName, flag, token.value, token.inlineValue);
    else {
      const known = Object.keys(options).map((name) => `--${name}`);
      throw unknownName('flag', args[token.index]?.split('=')[0] ?? '', known, `run rankwise ${verb.name} --help`);
    }
  }
  return { operands: positionals, flags: values, wantsHelp };
}

function checkValue(name: string, flag: Flag, value: string | undefined, isInline: boolean | undefined): void {
  if (flag.type === 'boolean') {
    if (value !== undefined) throw new InputError(`${name} takes no value; write ${name} alone`);
  } else if (!value || (!isInline && value.startsWith('--'))) {
    throw new InputError(`${name} needs a value; write ${name} ${flag.value}`);
  }
}

/** The value of a flag that counts something, as in `wholeNumber('--rank', '2', 0, 8)`. */
export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new InputError(`${flag} is ${quoted(text)}; use a whole number from ${least} to ${most}`);
}
