// Runs the tour or other examples, and prints each annotated statement with the type that the compiler inferred and its value.
// Usage: start.ts [--all | PART_OF_A_PATH...]
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, styleText } from 'node:util';
import { root } from './compilers.js';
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

/** The comments of an example that start with four slashes, between two places in it. They are its headings. */
function printHeadings(text: string): void {
  const lines = text.match(/(?<=^\/{4} ).*/gm);
  if (lines) console.log(`\n${styled('bold', lines.join('\n'))}`);
}

function printReport({ snippet, outcomes }: Report): void {
  const purpose = /^(?:\/\/.*\n)*/.exec(snippet.source)?.[0] ?? '';
  console.log(`\n${styled('bold', snippet.file)}\n${styled('dim', purpose.replace(/^\/\/ ?/gm, '').trimEnd())}`);
  let shown = 0;
  for (const outcome of outcomes) {
    const start = Math.max(snippet.source.indexOf(outcome.source, shown), shown);
    printHeadings(snippet.source.slice(shown, start));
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
for (const report of reports) if (report.outcomes.length > 0) printReport(report);
printFaults(reports);
if (isTour) {
  console.log(`
Next: docs/getting-started.md builds a small library step by step.
  npm start -- matmul   runs one of the examples in docs/examples, by a part of its name
  npm start -- --all    runs all of them`);
}
