import { readFileSync } from 'node:fs';
import * as rankwise from 'rankwise';
import type { CompilerVersion } from '../../scripts/compilers.js';
import { rollUp } from '../../scripts/project.js';
import type { FlagSet } from '../support/flags.js';
import { compileUnits } from './compile.js';
import { claimsAbout, type Fault, judge } from './judge.js';
import { type Program, suitsFlags } from './programs.js';
import { runPrograms } from './run.js';

/** What is put to the test; by default the built package, on the quickest compiler. */
export interface Subject {
  compiler?: CompilerVersion;
  flags?: FlagSet;
  /** The library's exports. */
  library?: object;
  /** The text of its declarations. */
  declarations?: string;
}

/** The text of the built package's declarations. */
export function builtDeclarations(): string {
  return readFileSync(rollUp, 'utf8');
}

/** The disagreements that were found: those to mend, and those that fall under a stated limit. */
export interface Findings {
  faults: Fault[];
  excused: Fault[];
}

/** Runs the programs, and has the compiler check what they did against their types. */
export async function findFaults(
  drawn: readonly Program[],
  { compiler = '7', flags = 'strict', library = rankwise, declarations = builtDeclarations() }: Subject = {},
): Promise<Findings> {
  const programs = drawn.filter((program) => suitsFlags(program, flags));
  const outcomes = await runPrograms(programs, library);
  const units = programs.map((program, index) => claimsAbout(program, outcomes[index]));
  const errors = await compileUnits(units, compiler, declarations, flags);
  const found = programs.flatMap((program, index) => judge(program, outcomes[index], errors[index]) ?? []);
  return { faults: found.filter(({ limit }) => !limit), excused: found.filter(({ limit }) => limit) };
}

/** The faults by function and kind, each group with its `examples` shortest programs. */
export function describeFaults(faults: readonly Fault[], examples: number = 2): string {
  const groups = new Map<string, Fault[]>();
  for (const fault of faults.toSorted((a, b) => a.program.source.length - b.program.source.length)) {
    const title = `${fault.program.name}: ${fault.kind}`;
    groups.set(title, [...(groups.get(title) ?? []), fault]);
  }
  const show = ({ program, detail }: Fault): string =>
    `  ${program.source}\n    ${detail.split('\n')[0].slice(0, 300)}\n`;
  return [...groups]
    .map(([title, group]) => `${title} (${group.length})\n${group.slice(0, examples).map(show).join('')}`)
    .sort()
    .join('');
}
