import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CompilerVersion, oneChecker, runCompiler } from '../../scripts/compilers.js';
import { withScratch } from '../../scripts/project.js';
import * as rankwise from 'rankwise';
import { type FlagSet, flagSets } from '../support/flags.js';
import * as fixtures from './fixtures.js';

/** Statements that share a scope, each under a name. */
export type Unit<Name extends string> = Partial<Record<Name, string>>;

const LIBRARY_TYPES = `AsContainer AsScalar Dim HasRank HasShape Is1d IsAsyncIterable IsCallable IsContainer IsIterable
  IsMatrix IsScalar IsVector LiftOptions Nested NestedArray RankOptions ReduceOptions Shape ShapePattern SignatureOptions VectorOf View`.split(
  /\s+/,
);

const HEADER = [
  `import { ${Object.keys(rankwise).join(', ')} } from 'rankwise';`,
  `import type { ${LIBRARY_TYPES.join(', ')} } from 'rankwise';`,
  `import { ${Object.keys(fixtures).join(', ')} } from '../types-test/mirror/fixtures.js';`,
  "import type { NoArray, Soundness, Wrapping } from '../types-test/mirror/claims.js';",
];

/** Compiles the units against these `declarations` of the library. For each it gives the errors, by statement. */
export function compileUnits<Name extends string>(
  units: readonly Unit<Name>[],
  compiler: CompilerVersion,
  declarations: string,
  flags: FlagSet,
): Promise<Unit<Name>[]> {
  const errors = units.map((): Unit<Name> => ({}));
  const lines = [...HEADER];
  const owners = new Map<number, [errors: Unit<Name>, name: Name]>();
  units.forEach((unit, index) => {
    lines.push(`async function unit${index}() {`);
    for (const name in unit) owners.set(lines.push(unit[name]!), [errors[index], name]);
    lines.push('}');
  });

  return withScratch(async (scratch) => {
    const compilerOptions = {
      noEmit: true,
      types: ['node'],
      paths: { rankwise: ['./rankwise.d.ts'] },
      ...flagSets[flags],
    };
    writeFileSync(
      join(scratch, 'tsconfig.json'),
      JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions }),
    );
    writeFileSync(join(scratch, 'rankwise.d.ts'), declarations);
    writeFileSync(join(scratch, 'units.ts'), lines.join('\n'));
    const { diagnostics } = await runCompiler(compiler, ['-p', scratch, ...oneChecker(compiler)]);
    for (const { file, line, text } of diagnostics) {
      const owner = file.endsWith('units.ts') && owners.get(line);
      // After an error in the syntax (TS1…) the compiler checks no types.
      if (!owner || /^TS1\d{3}:/.test(text)) throw new Error(`${file}:${line} ${text}\n${lines[line - 1]}`);
      const [found, name] = owner;
      found[name] = found[name] ? `${found[name]}\n${text}` : text;
    }
    return errors;
  });
}
