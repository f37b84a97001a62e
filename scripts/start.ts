// Runs the examples, and prints each annotated statement with the type that the compiler inferred and its value.
// Usage: start.ts [PART_OF_A_PATH]...
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { styleText } from 'node:util';
import { root } from './compilers.js';
import { isSelected, rollUp, sourceFiles } from './project.js';
import { checkSnippets, type Outcome, printFaults } from './snippets/check.js';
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
    ['type', 'cyan', shortType],
    ['value', 'green', value],
    ['throws', 'yellow', thrown],
    ['error', 'red', compileError],
  ] as const) {
    if (text === undefined) continue;
    console.log(`    ${styled('dim', label.padEnd(6))} ${styled(color, text.replaceAll('\n', '\n           '))}`);
  }
}

const filters = process.argv.slice(2);
const examples = exampleSnippets().filter(({ file }) => isSelected(file, filters));
if (examples.length === 0) throw new Error('No example in docs/examples matches.');
if (!isBuilt()) await import('./build.js');

const reports = await checkSnippets(examples);
for (const { snippet, outcomes } of reports.filter((report) => report.outcomes.length > 0)) {
  const purpose = /^(?:\/\/.*\n)*/.exec(snippet.source)?.[0] ?? '';
  console.log(`\n${styled('bold', snippet.file)}\n${styled('dim', purpose.replace(/^\/\/ ?/gm, '').trimEnd())}`);
  for (const outcome of outcomes) printOutcome(outcome);
}
printFaults(reports);
