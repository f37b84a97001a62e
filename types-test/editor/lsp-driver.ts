import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { compilerCommand } from '../../scripts/compilers.js';
import type { Driver } from './editor.js';

interface Position {
  line: number;
  character: number;
}

/** The parts of the protocol's answers that are read here. */
interface Answers {
  signatureHelp: {
    signatures: {
      label: string;
      parameters?: { label: string }[];
      activeParameter?: number;
      documentation?: string | { value: string };
    }[];
    activeSignature?: number;
    activeParameter?: number;
  };
  completion: { items: { label: string }[] };
  hover: { contents: { value: string } };
  diagnostic: {
    items: { code: number; message: string; severity: number; range: Record<'start' | 'end', Position> }[];
  };
}

const ERROR_SEVERITY = 1;

function positionAt(text: string, offset: number): Position {
  const before = text.slice(0, offset);
  return { line: before.split('\n').length - 1, character: offset - before.lastIndexOf('\n') - 1 };
}

function offsetAt(text: string, { line, character }: Position): number {
  return text.split('\n', line).reduce((offset, { length }) => offset + length + 1, character);
}

/** Drives TypeScript 7 through the language server protocol. `file` has a tsconfig.json beside it. */
export async function startServer(file: string): Promise<Driver> {
  const cwd = dirname(file);
  const server = spawn(compilerCommand('7')[0], ['--lsp', '--stdio'], {
    cwd,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  // The server asks to register file watchers and for settings; it needs only an answer.
  connection.onRequest(() => null);
  connection.onClose(() => connection.dispose());
  connection.listen();

  const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } };
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: pathToFileURL(cwd), capabilities });
  await connection.sendNotification('initialized', {});
  const uri = pathToFileURL(file).href;
  let [version, current] = [0, ''];
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'typescript', version, text: current },
  });

  async function ask<Method extends keyof Answers>(
    method: Method,
    text: string,
    offset?: number,
  ): Promise<Answers[Method] | null> {
    if (text !== current) {
      [version, current] = [version + 1, text];
      const change = { textDocument: { uri, version }, contentChanges: [{ text }] };
      await connection.sendNotification('textDocument/didChange', change);
    }
    const position = offset === undefined ? undefined : positionAt(text, offset);
    return connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position });
  }

  return {
    async signatureHelp(text, offset) {
      const help = await ask('signatureHelp', text, offset);
      if (!help) return undefined;
      const { signatures, activeSignature = 0, activeParameter = 0 } = help;
      return {
        signatures: signatures.map(({ label, parameters = [], documentation = '' }) => ({
          label,
          docs: typeof documentation === 'string' ? documentation : documentation.value,
          parameters: parameters.map((parameter) => parameter.label),
        })),
        activeSignature,
        activeParameter: signatures[activeSignature]?.activeParameter ?? activeParameter,
      };
    },
    async completions(text, offset) {
      const found = await ask('completion', text, offset);
      // The label of an optional property ends in a question mark, which is no part of its name.
      return (found?.items ?? []).map(({ label }) => label.replace(/(?<=^[\w$]+)\?$/, ''));
    },
    async hover(text, offset) {
      const found = await ask('hover', text, offset);
      const [, declaration, docs = ''] = /^```\w*\n([^]*?)\n```([^]*)$/.exec(found?.contents.value ?? '') ?? [];
      return declaration === undefined ? undefined : { text: declaration, docs: docs.trim() };
    },
    async diagnostics(text) {
      const found = await ask('diagnostic', text);
      return (found?.items ?? [])
        .filter(({ severity }) => severity === ERROR_SEVERITY)
        .map(({ code, message, range: { start, end } }) => ({
          code,
          message,
          span: text.slice(offsetAt(text, start), offsetAt(text, end)),
          line: start.line + 1,
        }));
    },
    async close() {
      await connection.sendRequest('shutdown');
      server.stdin.end();
      await exited;
    },
  };
}
