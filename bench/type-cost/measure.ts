// Counts type instantiations against the built package, on TypeScript 5.9. The counts are deterministic.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript-5.9';
import { root } from '../../scripts/compilers.js';
import { filesUnder, rollUp } from '../../scripts/project.js';
import { IS_EXACT } from '../../types-test/support/exact-claim.js';
import type { Cost, Measurement } from '../baseline/measurement.js';
import { drawCases, type Workload } from './workload.js';

const IMPORT = "import * as R from 'rankwise';";
const SAME = `type Same<A, B> = ${IS_EXACT}<A, B> extends true ? true : { actual: A };`;
const WORK = join(root, 'work.ts');
const PROOF = join(root, 'proof.ts');

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

const disk = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();

/** Starts a fresh checker over files held in memory. The result checks one file, and gives what that added. */
function checkerFor(sources: Record<string, string>): (file: string) => Cost {
  const host: ts.CompilerHost = {
    ...disk,
    fileExists: (file) => join(file) in sources || disk.fileExists(file),
    getSourceFile(file, format) {
      const source = sources[join(file)];
      if (source !== undefined) return ts.createSourceFile(file, source, format);
      if (!parsed.has(file)) parsed.set(file, disk.getSourceFile(file, format));
      return parsed.get(file);
    },
  };
  const program = ts.createProgram(Object.keys(sources), options, host);
  return (file) => {
    const before = program.getInstantiationCount();
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} was not found; run npm run build first.`);
    const diagnostics = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    const errors = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    return { figure: program.getInstantiationCount() - before, errors };
  };
}

const idleCosts = new Map<string, Cost>();

/** The average cost of a case, over and above a file with none. */
function measureWorkload(workload: Workload): Cost {
  const cases = drawCases(workload);
  const names = cases.map((_, index) => `case${index}`);
  const base = `${IMPORT}\n${workload.setUp ?? ''}\n`;
  const work = `${base}${cases.map((item, index) => item.code(names[index])).join('\n')}\nexport { ${names.join()} };`;
  const claims = cases.map(({ type }, index) => `const claim${index}: Same<typeof case${index}, ${type}> = true;`);

  const idle = idleCosts.get(base) ?? checkerFor({ [WORK]: base })(WORK);
  idleCosts.set(base, idle);
  const check = checkerFor({
    [WORK]: work,
    [PROOF]: [base, `import { ${names.join()} } from './work.js';`, SAME, ...claims].join('\n'),
  });
  const busy = check(WORK);
  return { figure: Math.round((busy.figure - idle.figure) / cases.length), errors: check(PROOF).errors };
}

/** The cost of importing the package, and that of every workload in `workloads/`. */
export async function typeCosts(): Promise<Measurement[]> {
  const files = filesUnder('bench/type-cost/workloads', /\.ts$/);
  const modules: { workloads: Workload[] }[] = await Promise.all(
    files.map((file) => import(pathToFileURL(join(root, file)).href)),
  );
  return [
    {
      name: 'import',
      about: 'Importing the package',
      measure: () => checkerFor({ [WORK]: `${IMPORT} export { R };` })(WORK),
    },
    {
      name: 'import, skipLibCheck off',
      about: 'The same, checking its declarations',
      measure: () => checkerFor({ [WORK]: IMPORT })(rollUp),
    },
    ...modules
      .flatMap(({ workloads }) => workloads)
      .map((workload) => ({ name: workload.name, about: workload.about, measure: () => measureWorkload(workload) })),
  ];
}
