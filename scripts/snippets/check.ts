import { publicExports } from '../public-api.js';
import { type Claim, lineAt, type ParsedSnippet, parseSnippet } from './claims.js';
import { type Compiled, compileSnippets } from './compile.js';
import type { Fault, Snippet } from './find.js';
import type { Observation } from './observer.js';
import { runModules, runnableSource } from './run.js';

/** What really became of an annotated statement. */
export interface Outcome {
  source: string;
  type?: string | undefined;
  value?: string | undefined;
  thrown?: string | undefined;
  compileError?: string | undefined;
}

/** The verdict on one snippet. */
export interface Report {
  snippet: Snippet;
  outcomes: Outcome[];
  faults: Fault[];
}

/** A snippet that augments a module or changes a prototype would change the others, so it is checked alone. */
const HAS_GLOBAL_EFFECT = /^declare (?:module|global)\b|\.prototype\b/m;

function judge(snippet: ParsedSnippet, compiled: Compiled, observations: readonly Observation[]): Report {
  const faults = [...snippet.faults];
  const fault = (line: number, text: string): number => faults.push({ file: snippet.file, line, text });
  const unexpectedErrors = new Set(compiled.errors);
  const crash = observations.find((seen) => seen.kind === 'crash');
  const finished = !crash && observations.some(({ kind }) => kind === 'end');

  const judgeCompileError = (part: string, first: number, last: number): string | undefined => {
    const met = compiled.errors.filter(({ line, text }) => line >= first && line <= last && text.includes(part));
    for (const error of met) unexpectedErrors.delete(error);
    if (met.length === 0) fault(first, `expected a compile error that says "${part}"`);
    return met[0]?.text;
  };
  const judgeThrow = (part: string, index: number, line: number): string | undefined => {
    const thrown = observations.filter((seen) => seen.kind === 'throw').find(({ claim }) => claim === index)?.shown;
    if (thrown === undefined ? finished : !thrown.includes(part)) {
      fault(line, `expected a throw that says "${part}", but got ${thrown ?? 'none'}`);
    }
    return thrown;
  };
  const judgeType = ({ type }: Claim, index: number, line: number): string | undefined => {
    const found = compiled.types.get(index);
    if (type && !found?.isStated) fault(line, `the type is ${found?.inferred}, not ${type}`);
    return found?.inferred;
  };
  const judgeValue = ({ value }: Claim, index: number, line: number): string | undefined => {
    const values = observations.filter((seen) => seen.kind === 'value').filter(({ claim }) => claim === index);
    const wrong = values.find(({ isStated }) => !isStated);
    if (wrong) fault(line, `the value is ${wrong.shown}, not ${value}`);
    if (value && finished && values.length === 0) fault(line, 'a value is stated, but the statement never runs');
    return values[0]?.shown;
  };

  const outcomes = snippet.claims.map((claim, index): Outcome => {
    const { statement, compileError, throws } = claim;
    const source = statement.getText();
    const line = lineAt(snippet, snippet.tree, statement.getStart());
    const lastLine = lineAt(snippet, snippet.tree, statement.end);
    if (compileError) return { source, compileError: judgeCompileError(compileError, line, lastLine) };
    if (throws) return { source, thrown: judgeThrow(throws, index, line) };
    return { source, type: judgeType(claim, index, line), value: judgeValue(claim, index, line) };
  });
  for (const { line, text } of unexpectedErrors) fault(line, `does not compile: ${text}`);
  if (crash) fault(snippet.line + crash.line - 1, `throws ${crash.shown}`);
  else if (!finished) fault(snippet.line, 'did not finish: it, or a snippet before it, hangs or ends the process');
  return { snippet, outcomes, faults: faults.sort((a, b) => a.line - b.line) };
}

async function checkTogether(snippets: readonly ParsedSnippet[], exported: readonly string[]): Promise<Report[]> {
  const compiled = compileSnippets(snippets, exported);
  const pairs = snippets.map((snippet, index) => [snippet, compiled[index] as Compiled] as const);
  const sources = pairs.map(([snippet, { unrunnable }]) => runnableSource(snippet, unrunnable, exported));
  const observed = await runModules(sources);
  return pairs.map(([snippet, found], index) => judge(snippet, found, observed[index] ?? []));
}

/** Compiles and runs snippets against the built package, and judges their claims. Reports keep the given order. */
export async function checkSnippets(snippets: readonly Snippet[]): Promise<Report[]> {
  const exported = publicExports().map(({ name }) => name);
  const parsed = snippets.map(parseSnippet);
  const loners = parsed.filter(({ source }) => HAS_GLOBAL_EFFECT.test(source));
  const groups = [parsed.filter((snippet) => !loners.includes(snippet)), ...loners.map((snippet) => [snippet])];
  const reports = await Promise.all(
    groups.filter((group) => group.length > 0).map((group) => checkTogether(group, exported)),
  );
  return parsed.flatMap((snippet) => reports.flat().filter((report) => report.snippet === snippet));
}

/** Prints the faults of some reports, and marks the process as failed if there is one. */
export function printFaults(reports: readonly Report[]): void {
  for (const { file, line, text } of reports.flatMap(({ faults }) => faults)) {
    console.error(`${file}:${line} ${text}`);
    process.exitCode = 1;
  }
}
