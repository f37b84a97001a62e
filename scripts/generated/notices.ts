import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../compilers.js';
import { readText } from '../project.js';

/** A top-level declaration that the public API needs. `from` names its package, unless it is the library's own. */
export interface Needed {
  name: string;
  from: string | undefined;
}

/** Follows the exports through the declaration files from which the roll-up is made. */
export function neededDeclarations(): Needed[] {
  const entry = join(root, 'build', 'types', 'index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const needed = new Map<ts.Symbol, Needed>();

  function follow(found: ts.Symbol | undefined): void {
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const [first] = symbol?.declarations ?? [];
    const statement = first && ts.isVariableDeclaration(first) ? first.parent.parent : first;
    if (!symbol || !statement?.parent || !ts.isSourceFile(statement.parent) || needed.has(symbol)) return;
    const from = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(statement.parent.fileName)?.[1];
    needed.set(symbol, { name: (first as ts.NamedDeclaration).name?.getText() ?? symbol.name, from });
    symbol.declarations?.forEach(visit);
  }
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) follow(checker.getSymbolAtLocation(node));
    else ts.forEachChild(node, visit);
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol;
  checker.getExportsOfModule(module).forEach(follow);
  return [...needed.values()];
}

function noticeOf(name: string, inlined: readonly Needed[]): string {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readText(`${folder}/package.json`)) as Record<string, string>;
  const files = readdirSync(join(root, folder)).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is inlined, but ships no licence file.`);
  const names = inlined.filter(({ from }) => from === name).map((declaration) => `\`${declaration.name}\``);
  return [
    `## ${name} ${version}`,
    `Inlined: ${names.sort().join(', ')}. Licence: ${license}.`,
    ...files.sort().map((file) => `\`\`\`text\n${readText(`${folder}/${file}`).replaceAll('\r', '').trim()}\n\`\`\``),
  ].join('\n\n');
}

/** The licence notice of each package from which the roll-up inlines a declaration. */
export function thirdPartyNotices(): string {
  const needed = neededDeclarations();
  const packages = [...new Set(needed.flatMap(({ from }) => from ?? []))].sort();
  const opening =
    packages.length > 0
      ? '`dist/index.d.cts` holds copies of type declarations from the packages below.'
      : '`dist/index.d.cts` holds no declaration of another package.';
  const notices = packages.map((name) => noticeOf(name, needed));
  return `${['# Third-party notices', opening, ...notices].join('\n\n')}\n`;
}
