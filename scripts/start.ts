// Runs the tour or other examples, and prints each annotated statement with the type that the compiler inferred and its value.
// Usage: start.ts [--all | PART_OF_A_PATH...]
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, styleText } from 'node:util';
import { compilerFlags, root } from './compilers.js';
import { isSelected, rollUp, sourceFiles } from './project.js';
import { checkSnippets, type Outcome, printFaults, type Report } from './snippets/check.js';
import { exampleSnippets } from './snippets/find.js';

const MAX_TYPE_LENGTH = 400;

function isBuilt(): boolean {
  if (!existsSync(rollUp)) return false;
  const builtAt = statSync(rollUp).mtimeMs;
  return sourceFiles().every((file) => statSync(join(root, file)).mtimeMs <= builtAt);
}

function styled(format: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(format, text) : text;
}

function printOutcome({ source, type, value, thrown, compileError }: Outcome): void {
  const shortType = type && type.length > MAX_TYPE_LENGTH ? `${type.slice(0, MAX_TYPE_LENGTH)}…` : type;
  console.log(`\n${source.replace(/^/gm, '  ')}`);
  for (const [label, color, text] of [
    ['type', 'cyan', type === 'void' ? undefined : shortType],
    ['value', 'green', value],
    ['throws', 'yellow', thrown],
    ['error', 'red', compileError?.split('\n')[0]],
  ] as const) {
    if (text === undefined) continue;
    console.log(`    ${styled('dim', label.padEnd(6))} ${styled(color, text.replaceAll('\n', '\n           '))}`);
  }
}

/** Runs the command in a folder from which the checkout's packages resolve, and shows what it prints or else writes. */
function printCommand(args: readonly string[], cwd: string): void {
  const bin = join(root, 'dist/cli/bin.js');
  const printed = execFileSync(process.execPath, [...compilerFlags, bin, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const output = printed || readFileSync(join(cwd, args.at(-1) ?? ''), 'utf8');
  console.log(styled('cyan', output.replace(/\n+/g, '\n').trimEnd().replace(/^/gm, '    ')));
}

/** The comments that start with four slashes, in a stretch of an example: its headings, and commands after a `$`. */
function printHeadings(text: string, folder: string): void {
  for (const paragraph of text.match(/(?:^\/{4} .*\n)+/gm) ?? []) {
    console.log();
    for (const line of paragraph.match(/(?<=^\/{4} ).*/gm) ?? []) {
      const args = /^\$ rankwise (.*)/.exec(line)?.[1]?.split(' ');
      console.log(args ? `  ${line}` : styled('bold', line));
      if (args) printCommand(args, folder);
    }
  }
}

function printReport({ snippet, outcomes }: Report, folder: string): void {
  const purpose = /^(?:\/\/.*\n)*/.exec(snippet.source)?.[0] ?? '';
  console.log(`\n${styled('bold', snippet.file)}\n${styled('dim', purpose.replace(/^\/\/ ?/gm, '').trimEnd())}`);
  let shown = 0;
  for (const outcome of outcomes) {
    const start = Math.max(snippet.source.indexOf(outcome.source, shown), shown);
    printHeadings(snippet.source.slice(shown, start), folder);
    printOutcome(outcome);
    shown = start;
  }
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { all: { type: 'boolean' } } });
const isTour = !values.all && positionals.length === 0;
const examples = exampleSnippets().filter(({ file }) => isSelected(file, isTour ? ['examples/tour.ts'] : positionals));
if (examples.length === 0) throw new Error('No example matches. Give a part of the name of a file in docs/examples.');
if (!isBuilt()) await import('./build.js');

const reports = await checkSnippets(examples);
const folder = mkdtempSync(join(root, '.check-'));
try {
  for (const report of reports) if (report.outcomes.length > 0) printReport(report, folder);
} finally {
  rmSync(folder, { recursive: true });
}
printFaults(reports);
if (isTour) {
  console.log(`
Next: docs/typing-a-library.md takes those commands step by step, and docs/getting-started.md builds a library.
  npm start -- matmul   runs one of the examples in docs/examples, by a part of its name
  npm start -- --all    runs all of them`);
}
