import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type TypeScript from 'typescript';
import { compilers, type CompilerVersion } from '../../scripts/compilers.js';
import type { Driver } from './editor.js';

/** Drives a TypeScript before 7 through its language service API. `file` has a tsconfig.json beside it. */
export async function startService(file: string, version: Exclude<CompilerVersion, '7'>): Promise<Driver> {
  const ts: typeof TypeScript = createRequire(import.meta.url)(compilers[version]);
  const plain = ts.displayPartsToString;
  const folder = dirname(file);
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  let current = '';
  const read = (path: string) => (path === file ? current : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => (path === file ? current : ''),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ''),
    getCurrentDirectory: () => folder,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (path) => ts.sys.fileExists(path),
    readFile: read,
  });
  const showing = (text: string): TypeScript.LanguageService => {
    current = text;
    return service;
  };

  return {
    async signatureHelp(text, offset) {
      const help = showing(text).getSignatureHelpItems(file, offset, undefined);
      if (!help) return undefined;
      const signatures = help.items.map((item) => {
        const parameters = item.parameters.map(({ displayParts }) => plain(displayParts));
        const list = parameters.join(plain(item.separatorDisplayParts));
        return {
          label: plain(item.prefixDisplayParts) + list + plain(item.suffixDisplayParts),
          parameters,
          docs: plain(item.documentation),
        };
      });
      return { signatures, activeSignature: help.selectedItemIndex, activeParameter: help.argumentIndex };
    },
    async completions(text, offset) {
      const found = showing(text).getCompletionsAtPosition(file, offset, undefined);
      return (found?.entries ?? []).map(({ name }) => name);
    },
    async hover(text, offset) {
      const info = showing(text).getQuickInfoAtPosition(file, offset);
      if (!info) return undefined;
      const tags = (info.tags ?? []).map((tag) => `@${tag.name} ${plain(tag.text)}`);
      return { text: plain(info.displayParts), docs: [plain(info.documentation), ...tags].join('\n\n').trim() };
    },
    async diagnostics(text) {
      const found = [...showing(text).getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)];
      return found.map(({ code, messageText, start = 0, length = 0 }) => ({
        code,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
        span: text.slice(start, start + length),
        line: text.slice(0, start).split('\n').length,
      }));
    },
    close: async () => service.dispose(),
  };
}
