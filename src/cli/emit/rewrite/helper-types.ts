// Declares in a file the helper types that its overloads have used.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { isFromRankwise } from '../../declarations/annotations.js';
import { groupBy } from '../../lists.js';
import type { Edit } from '../text/edits.js';
import { layoutAt } from '../text/layout.js';
import { type HelperName, HELPERS } from '../types/helpers.js';
import { original } from '../types/symbols.js';

/** The helpers of one file. */
export interface HelperTypes {
  /** The name of a helper, for use at `scope`. */
  use: (helper: HelperName, scope: TS.Node) => string;
  /** The edits that declare those of them that a rewritten text has, at the end of its module. */
  declarations(rewritten: TS.SourceFile): Edit[];
}

/** Starts to collect the helpers of a file. Each gets a name that the file has no other use for. */
export function createHelperTypes(checker: TS.TypeChecker, file: TS.SourceFile): HelperTypes {
  const names = new Map<HelperName, string>();
  const isTaken = (name: string, scope: TS.Node): boolean => {
    const symbol = original(checker, checker.resolveName(name, scope, ts.SymbolFlags.Type, false));
    return symbol !== undefined && !isFromRankwise(symbol);
  };

  return {
    use(helper, scope) {
      let name = names.get(helper) ?? helper;
      for (let count = 2; !names.has(helper) && isTaken(name, scope); count++) name = `${helper}${count}`;
      names.set(helper, name);
      return name;
    },
    declarations(rewritten) {
      const { newline } = layoutAt(file);
      const isUsedIn = (node: TS.Node, name: string): boolean => new RegExp(`\\b${name}<`).test(node.getText());
      return groupBy(rewritten.statements, homeOf).flatMap((statements) => {
        const used = [...names].filter(([, name]) => statements.some((each) => isUsedIn(each, name)));
        const last = statements.at(-1)!;
        const body = ambientBody(last);
        const margin = body?.statements[0] ? layoutAt(body.statements[0]).margin : '';
        const end = body?.statements.end ?? rewritten.text.trimEnd().length;
        const blocks = used.map(([helper, name]) => HELPERS[helper](name).map((line) => margin + line));
        const text = blocks.map((lines) => newline + newline + lines.join(newline)).join('');
        return [{ start: end, end, text }];
      });
    },
  };
}

/** In a file that is no module, a helper goes inside `declare module 'name'`, or it would be global. */
function ambientBody(statement: TS.Statement): TS.ModuleBlock | undefined {
  const isAmbient = ts.isModuleDeclaration(statement) && ts.isStringLiteral(statement.name);
  return isAmbient && !ts.isExternalModule(statement.getSourceFile()) ? (statement.body as TS.ModuleBlock) : undefined;
}

function homeOf(statement: TS.Statement): string {
  return String(ambientBody(statement)?.pos ?? 'file');
}
