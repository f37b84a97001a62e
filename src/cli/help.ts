import type { Verb } from './verb.js';

const EXIT_STATUS = 'The exit status is 0 if all is well, 1 for findings, and 2 if the command could not do its job.';

/** The text of `rankwise --help`. */
export function commandHelp(verbs: readonly Verb[]): string {
  return [
    'Usage: rankwise <verb> [flags]',
    columns(verbs.map(({ name, operands, summary }) => [`${name} ${operands}`, summary])),
    columns([
      ['-h, --help', 'Show this help, or that of a verb'],
      ['-v, --version', 'Show the version'],
    ]),
    EXIT_STATUS,
  ].join('\n\n');
}

/** The text of `rankwise <verb> --help`. */
export function verbHelp({ name, operands, description, flags }: Verb): string {
  const rows = Object.entries(flags).map(([flagName, flag]): Row => [
    flag.type === 'string' ? `--${flagName} ${flag.value}` : `--${flagName}`,
    flag.help,
  ]);
  return [`Usage: rankwise ${name} ${operands} [flags]`, description, columns(rows), EXIT_STATUS].join('\n\n');
}

type Row = [term: string, meaning: string];

function columns(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}
