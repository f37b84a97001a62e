import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { root } from '../compilers.js';
import { withScratch } from '../project.js';
import { type Claim, type ParsedSnippet, shownExpression } from './claims.js';
import type { Observation } from './observer.js';
import { applyEdits, around, closingLine, type Edit } from './rewrite.js';

const TIMEOUT_MS = 120_000;

function removal(statement: ts.Statement): Edit {
  return { start: statement.getStart(), end: statement.end, text: ';' };
}

function observerEdits({ statement, value, throws, compileError }: Claim, index: number): Edit[] {
  if (compileError) return [removal(statement)];
  if (throws) return around(statement, 'try { ', ` } catch (error) { __observer.threw(${index}, error); }`);
  const expression = shownExpression(statement);
  return expression ? around(expression, `__observer.gave(${index}, (`, value ? `), ${value})` : '))') : [];
}

/** A snippet runs from a scratch folder, so its relative imports are made absolute. */
function importEdits({ file, tree }: ParsedSnippet): Edit[] {
  return tree.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier }) => {
    const { text } = moduleSpecifier as ts.StringLiteral;
    if (!text.startsWith('.')) return [];
    const url = new URL(text, pathToFileURL(join(root, file)));
    return { start: moduleSpecifier.getStart(), end: moduleSpecifier.end, text: JSON.stringify(url) };
  });
}

/** A snippet's source, with each claim reporting to the observer and without the statements that cannot run. */
export function runnableSource(
  snippet: ParsedSnippet,
  unrunnable: ReadonlySet<number>,
  exported: readonly string[],
): string {
  const removed: ts.Node[] = snippet.tree.statements.filter((_, index) => unrunnable.has(index));
  const edits = [
    ...(removed as ts.Statement[]).map(removal),
    ...importEdits(snippet),
    ...snippet.claims.flatMap((claim, index) =>
      ts.findAncestor(claim.statement, (node) => removed.includes(node)) ? [] : observerEdits(claim, index),
    ),
  ];
  return applyEdits(snippet.source, edits) + closingLine(snippet, exported);
}

/** Runs modules in turn in one new process, and returns what was observed in each. */
export function runModules(sources: readonly string[]): Promise<Observation[][]> {
  return withScratch(async (folder) => {
    const log = join(folder, 'observations.jsonl');
    writeFileSync(log, '');
    const modules = sources.map((source, index) => {
      const path = join(folder, `${index}.ts`);
      writeFileSync(path, source);
      return path;
    });
    const args = ['--import', 'tsx', join(import.meta.dirname, 'observer.ts'), log, ...modules];
    // How the process ended does not matter: a module that did not finish has no `end` observation.
    await new Promise((resolve) => {
      execFile(process.execPath, args, { cwd: root, timeout: TIMEOUT_MS, maxBuffer: 2 ** 30 }, resolve);
    });
    const observations = (readFileSync(log, 'utf8').match(/.+/g) ?? []).map((line) => JSON.parse(line) as Observation);
    return modules.map((path) => observations.filter(({ module }) => module === path));
  });
}
