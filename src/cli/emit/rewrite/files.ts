// The steps that rewrite declaration files.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { applyEdits, type Edit } from '../text/edits.js';
import { layoutAt } from '../text/layout.js';
import type { Resolver } from '../types/resolver.js';
import { createHelperTypes, type HelperTypes } from './helper-types.js';
import { isMarkedExport, listsItsExports, withoutLeftovers } from './leftovers.js';
import { unwantedIn } from './unwanted.js';
import { editsFor } from './writer.js';

/** What all the files of a run share. */
export interface Job {
  checker: TS.TypeChecker;
  resolver: Resolver;
  rank: number;
}

/** The text of each file, with no mention of rankwise. */
export function rewriteFiles(files: readonly TS.SourceFile[], job: Job): string[] {
  const tasks = files.map((file) => {
    const helpers = createHelperTypes(job.checker, file);
    return { file, helpers, setting: { ...job, helper: helpers.use, trying: [] } };
  });
  const drafts = job.resolver.settle(() =>
    tasks.map(({ file, helpers, setting }) => {
      return { file, helpers, edits: editsFor(setting, file), unwanted: unwantedIn(setting, file, files) };
    }),
  );
  return drafts.map(({ file, helpers, edits, unwanted }) =>
    finished(withoutLeftovers(applyEdits(file.text, edits), file, unwanted), file, helpers),
  );
}

/** Makes a rewritten text a whole file again: with its helpers, the exports of the original, and its line ends. */
function finished(pruned: string, file: TS.SourceFile, helpers: HelperTypes): string {
  const parse = (text: string): TS.SourceFile => ts.createSourceFile(file.fileName, text, ts.ScriptTarget.Latest, true);
  if (pruned === file.text) return pruned;
  const module = parse(ts.isExternalModule(file) ? stillModule(parse(pruned)) : pruned);
  const complete = applyEdits(module.text, helpers.declarations(module));
  // A module that has marked each of its exports can say so, and then the helpers are not among them.
  const canHideHelpers =
    complete !== module.text &&
    ts.isExternalModule(module) &&
    !listsItsExports(module) &&
    module.statements.every((each) => isMarkedExport(each) || !declaresExport(each));
  return withLineEnds(canHideHelpers ? withEmptyExport(complete) : complete, file);
}

/** A file whose only import was rankwise would become a script, and all its names global. */
function stillModule(file: TS.SourceFile): string {
  if (ts.isExternalModule(file)) return file.text;
  const edits = file.statements.filter(declaresExport).map((statement): Edit => {
    return { start: statement.getStart(), end: statement.getStart(), text: 'export ' };
  });
  return edits.length > 0 ? applyEdits(file.text, edits) : withEmptyExport(file.text);
}

/** Whether a module that does not list its exports would export what a statement declares. */
function declaresExport(statement: TS.Statement): boolean {
  if (ts.isModuleDeclaration(statement)) {
    return ts.isIdentifier(statement.name) && !(statement.flags & ts.NodeFlags.GlobalAugmentation);
  }
  return !ts.isImportDeclaration(statement) && !ts.isImportEqualsDeclaration(statement);
}

function withEmptyExport(text: string): string {
  return `${text.trimEnd()}\n\nexport {};\n`.trimStart();
}

/** A file that has one kind of line end keeps it, in text that was copied from another file too. */
function withLineEnds(text: string, original: TS.SourceFile): string {
  const isMixed = new Set(original.text.match(/\r?\n/g)).size > 1;
  return isMixed ? text : text.replace(/\r?\n/g, layoutAt(original).newline);
}
