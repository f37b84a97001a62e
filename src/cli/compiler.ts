import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TS from 'typescript';
import { InputError } from './input-error.js';

/**
 * TypeScript's compiler API. Importing this module loads it, or throws an {@link InputError} that says what to install.
 * Take its types from `import type TS from 'typescript'`, and use only what TypeScript 5.4 has.
 */
export const ts: typeof TS = loadCompiler();

/** The project's own compiler comes first. One beside rankwise serves where the command is installed apart from the project. */
function loadCompiler(): typeof TS {
  const unfit: string[] = [];
  for (const base of [join(process.cwd(), 'package.json'), import.meta.url]) {
    const require = createRequire(base);
    for (const name of ['typescript', '@typescript/typescript6']) {
      const version = installedVersion(require, name);
      if (version === undefined) continue;
      if (hasCompilerApi(version)) return require(name);
      unfit.push(version);
    }
  }
  const [found] = unfit;
  const cause = found ? `this project has TypeScript ${found}` : 'this project has no TypeScript';
  throw new InputError(
    `the command needs the compiler API of TypeScript 5.4 to 6, and ${cause}; run npm install --save-dev @typescript/typescript6`,
  );
}

function installedVersion(require: NodeJS.Require, name: string): string | undefined {
  try {
    const manifest: { version: string } = require(`${name}/package.json`);
    return manifest.version;
  } catch {
    return undefined;
  }
}

/** The checker can compare types from 5.4 on, and TypeScript 7 has another API altogether. */
function hasCompilerApi(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major === 6 || (major === 5 && minor >= 4);
}
