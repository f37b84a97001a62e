// Writes what was proved as a test for tsd.
import { dirname, resolve } from 'node:path';
import type { Declarations } from '../declarations/declarations.js';
import { resolveTypes } from '../declarations/resolve.js';
import type { VerdictOn } from '../declarations/verdicts.js';
import { isPath, pathFrom } from '../paths.js';
import { literal, printable } from '../source-text.js';
import { assertionsFor } from './tsd-assertions.js';
import { Variables } from './tsd-variables.js';
import type { Result } from './result.js';

/** The text of the tsd file that is to lie at `output`. */
export function tsdFile(
  output: string,
  module: string,
  declarations: Declarations,
  results: readonly Result[],
): string {
  const folder = dirname(resolve(output));
  const imports = importLines(folder, module, declarations);
  const variables = new Variables();

  // The calls are compiled where the file will lie, so that each type is spelled as it must be there.
  const judge = (calls: readonly string[]): VerdictOn => {
    const header = [...imports, ...variables.declarations()].join('\n');
    return declarations.judge(calls, { folder, header });
  };
  const groups = results.map((result) => [`// ${printable(result.name)}`, ...assertionsFor(result, variables, judge)]);

  const body = groups.map((lines) => lines.join('\n')).join('\n\n');
  const used = ['expectError', 'expectType'].filter((name) => body.includes(`\n${name}`));
  const sections = [
    [
      '// Written by `rankwise verify`, which checked each of these types against the real function.',
      ...imports.slice(0, -1),
      `import { ${used.join(', ')} } from 'tsd';`,
      ...imports.slice(-1),
    ].join('\n'),
    variables.declarations(body).join('\n'),
    body,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

/** Imports the module as `lib`: by its name if that leads to the same declarations, and else by their path. */
function importLines(folder: string, module: string, { file, ambientName, isAssigned }: Declarations): string[] {
  const path = pathFrom(folder, file).replace(/^(?!\.\.\/)/, './');
  const isByName = !isPath(module) && resolveTypes(module, folder) === file;
  const specifier = ambientName ?? (isByName ? module : path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js'));
  return [
    ...(ambientName === undefined ? [] : [`/// <reference path=${JSON.stringify(path)} />`]),
    `import ${isAssigned ? 'lib' : '* as lib'} from ${literal(specifier)};`,
  ];
}
