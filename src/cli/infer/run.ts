import { join } from 'node:path';
import { Declarations } from '../declarations/declarations.js';
import { selectFunctions } from '../declarations/functions.js';
import { unknownName } from '../input-error.js';
import { distinct } from '../lists.js';
import { checkOutput, writeOutput } from '../paths.js';
import { withProgress } from '../progress.js';
import { checkSampleNames, askForSample } from '../samples.js';
import type { Export } from '../sandbox/protocol.js';
import { Sandbox } from '../sandbox/sandbox.js';
import { printable } from '../source-text.js';
import { EXIT, type ExitStatus } from '../verb.js';
import { verifyFunctions } from '../verify/verify-functions.js';
import { declarationText, type Entry } from './declaration-text.js';
import { proposalsFor } from './proposals.js';
import { Subject } from './subject.js';

/** What `rankwise infer` was asked. */
export interface InferRequest {
  module: string;
  names: readonly string[];
  milliseconds: number;
  samples?: string;
  out?: string;
}

/** Infers a type for each function, and prints or writes the declarations. */
export async function runInfer({ module, names, milliseconds, samples, out }: InferRequest): Promise<ExitStatus> {
  if (out !== undefined) checkOutput('--out', out, [module, samples]);
  const { text, untyped } = await Sandbox.use({ module, samples }, milliseconds, async (sandbox) => {
    const subjects: Subject[] = [];
    for (const name of names) subjects.push(new Subject(name, await exportNamed(sandbox, name), sandbox));
    await checkSampleNames(sandbox);

    const wanted = distinct(subjects, ({ path }) => JSON.stringify(path));
    const entries = await verifiedEntries(wanted, module, sandbox);
    return {
      text: entries.length > 0 ? declarationText(entries, sandbox.isCommonJs) : undefined,
      untyped: wanted.filter(({ name }) => !entries.some((entry) => entry.name === name)),
    };
  });

  if (text !== undefined && out !== undefined) writeOutput(out, text);
  else if (text !== undefined) process.stdout.write(text);
  for (const { name, parameterNames } of untyped) {
    const request = askForSample(
      name,
      parameterNames.map((parameter) => `/* ${parameter} */`),
    );
    console.error(`No form of ${printable(name)} works. ${request}`);
  }
  return untyped.length > 0 ? EXIT.findings : EXIT.ok;
}

async function exportNamed(sandbox: Sandbox, name: string): Promise<Export> {
  const found = await sandbox.find(name);
  if (found) return found;
  const names = await sandbox.list();
  throw unknownName('function', name, names, names[0] ? `name a function, such as ${names[0]}` : 'the module has none');
}

/** For each function, the best proposal that `verify` accepts. Those that it refuses go into another round. */
async function verifiedEntries(subjects: readonly Subject[], module: string, sandbox: Sandbox): Promise<Entry[]> {
  const accepted = new Map<string, Entry>();
  let open = subjects.map((subject) => ({ subject, proposals: proposalsFor(subject) }));
  while (open.length > 0) {
    const entries = await withProgress(open.length, async (onStart) => {
      const proposed: Entry[] = [];
      for (const {
        subject: { name, path },
        proposals,
      } of open) {
        onStart(name);
        const { done, value } = await proposals.next();
        if (!done) proposed.push({ name, path, ...value });
      }
      return proposed;
    });
    for (const entry of await trueEntries(entries, module, sandbox)) accepted.set(entry.name, entry);
    open = open.filter(
      ({ subject }) => !accepted.has(subject.name) && entries.some(({ name }) => name === subject.name),
    );
  }
  return subjects.flatMap(({ name }) => accepted.get(name) ?? []);
}

async function trueEntries(entries: readonly Entry[], module: string, sandbox: Sandbox): Promise<Entry[]> {
  if (entries.length === 0) return [];
  const file = join(process.cwd(), 'rankwise-inferred.d.ts');
  const declarations = new Declarations(module, file, declarationText(entries, sandbox.isCommonJs));
  const functions = selectFunctions(
    declarations.root,
    entries.map(({ name }) => name),
  );
  const results = await withProgress(functions.length, (onStart) =>
    verifyFunctions(functions, declarations, sandbox, { empty: false, allowThrows: false, onStart }),
  );
  return entries.filter((_, index) => results[index]?.status === 'true');
}
