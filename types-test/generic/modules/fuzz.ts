import { ShapeError } from 'rankwise';
import type { CompilerVersion } from '../../../scripts/compilers.js';
import { typeOfValue } from '../../mirror/observed-types.js';
import type { Compiled } from '../../support/compile-modules.js';
import type { FlagSet } from '../../support/flags.js';
import { privateNamesIn } from '../../support/private-names.js';
import { compileInScope, MAX_INSTANTIATIONS, runInScope } from '../scope.js';
import type { Module } from './draw.js';

/** A longer declaration file holds a computation that the compiler copied out. */
const MAX_DECLARATION_LENGTH = 20_000;

/** What is put to the test; by default the built package. */
export interface Subject {
  compiler: CompilerVersion;
  flags?: FlagSet;
  /** Replacements for its functions. */
  overrides?: object;
  /** The text of its declarations. */
  declarations?: string;
  maxInstantiations?: number;
}

/** The ways in which a module can fail. */
export type FaultKind =
  | 'does not compile'
  | 'costs too much'
  | 'emits what is private'
  | 'throws a foreign error'
  | 'the value does not belong to its type';

/** One module that failed. */
export interface Fault {
  kind: FaultKind;
  module: Module;
  detail: string;
}

/** The faults, and how thoroughly the modules were tried. */
export interface Findings {
  faults: Fault[];
  /** The number of modules that returned a value, where the others threw a `ShapeError`, as they may. */
  returned: number;
  /** The highest cost of a module, where the compiler counts it. */
  mostInstantiations: number;
}

function faultOfCompiling(
  { errors, declaration, instantiations = 0 }: Compiled,
  budget: number,
): [FaultKind, string] | undefined {
  if (errors.length > 0) return ['does not compile', errors[0]];
  if (instantiations > budget) return ['costs too much', `${instantiations} instantiations`];
  // A private alias that cannot be named is spelled out, or becomes `any`.
  const isCopiedOut = /\b(?:any|infer)\b|~standIn/.test(declaration) || declaration.length > MAX_DECLARATION_LENGTH;
  const isLeaked = privateNamesIn(declaration, ['Item', 'Job', 'Point', 'Tree']).length > 0;
  return isCopiedOut || isLeaked ? ['emits what is private', declaration.replace(/\s+/g, ' ')] : undefined;
}

/** A second module, which sees only the declarations of the first, and compiles if `value` belongs to their type. */
function callerOf({ exports, call }: Module, file: string, value: unknown): string {
  return `import { ${exports.join(', ')} } from './${file}.js';
    declare const typed: { Float64Array: Float64Array };
    const result = await ${call};
    const belongs: typeof result = given<${typeOfValue(value, false)}>(0);
    const isNotAny: import('type-fest').IsAny<typeof result> = false;`;
}

/** Compiles the modules, runs them, and has the compiler check each value against the declarations. */
export async function findFaults(modules: readonly Module[], subject: Subject): Promise<Findings> {
  const { overrides, maxInstantiations: budget = MAX_INSTANTIATIONS, ...settings } = subject;
  const compiled = await compileInScope(
    modules.map(({ source }) => source),
    settings,
  );
  const faults: Fault[] = [];
  const callers: { module: Module; source: string }[] = [];
  const imported: Record<string, string> = {};

  for (const [index, module] of modules.entries()) {
    const [kind, detail = ''] = faultOfCompiling(compiled[index], budget) ?? [];
    if (kind) {
      faults.push({ kind, module, detail });
      continue;
    }
    try {
      const value = await runInScope(module.source, module.call, overrides);
      imported[`published${index}.d.ts`] = compiled[index].declaration;
      callers.push({ module, source: callerOf(module, `published${index}`, value) });
    } catch (error) {
      if (!(error instanceof ShapeError))
        faults.push({ kind: 'throws a foreign error', module, detail: String(error) });
    }
  }

  const checked = await compileInScope(
    callers.map(({ source }) => source),
    { ...settings, imported },
  );
  checked.forEach(({ errors: [detail], instantiations = 0 }, index) => {
    const { module } = callers[index];
    if (detail) faults.push({ kind: 'the value does not belong to its type', module, detail });
    else if (instantiations > budget)
      faults.push({ kind: 'costs too much', module, detail: `${instantiations} instantiations in its caller` });
  });
  const costs = [...compiled, ...checked].map(({ instantiations = 0 }) => instantiations);
  return { faults, returned: callers.length, mostInstantiations: Math.max(...costs) };
}

/** The faults by kind, each kind with its `examples` shortest modules. */
export function describeFaults(faults: readonly Fault[], examples: number = 3): string {
  const shortestFirst = faults.toSorted((a, b) => a.module.source.length - b.module.source.length);
  const show = ({ module, detail }: Fault): string =>
    `  ${module.source}\n  ${module.call}\n    ${detail.split('\n')[0].slice(0, 400)}\n`;
  return [...new Set(faults.map(({ kind }) => kind))]
    .sort()
    .map((kind) => {
      const group = shortestFirst.filter((fault) => fault.kind === kind);
      return `${kind} (${group.length})\n${group.slice(0, examples).map(show).join('')}`;
    })
    .join('');
}
