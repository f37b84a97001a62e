// A wrapper that is generic in a function's arguments copies that function's signature into the caller's declarations.
import * as rankwise from 'rankwise';
import { expect, test } from 'vitest';
import type { CompilerVersion } from '../../scripts/compilers.js';
import { compileModules } from '../support/compile-modules.js';
import { privateNamesIn } from '../support/private-names.js';

const LOGGED = 'const logged = <A extends unknown[], R>(fn: (...args: A) => R) => (...args: A): R => fn(...args);';

const typeParametersIn = (text: string) =>
  text.match(/(?<=(?:[<,]|const|infer) ?)\w+(?= extends)|(?<=infer )\w+/g) ?? [];
const isClass = (name: string) => /^[A-Z]/.test(name);
const names = Object.keys(rankwise).filter(
  (name) => typeof Reflect.get(rankwise, name) === 'function' && !isClass(name),
);

/** Declares the test that wraps each exported function, on one compiler. */
export function testWrappedExports(compiler: CompilerVersion): void {
  test('each function, wrapped, has a short declaration of public names', async () => {
    const sources = names.map(
      (name) => `import { ${name} } from 'rankwise'; ${LOGGED} export const wrapped = logged(${name});`,
    );
    const compiled = await compileModules(sources, { compiler });
    const faults = compiled.flatMap(({ errors, declaration }, index) => {
      const found = [
        ...errors,
        ...privateNamesIn(declaration, typeParametersIn(declaration)),
        ...(declaration.length > 2000 ? ['too long'] : []),
      ];
      return found.map((fault) => `${names[index]}: ${fault.slice(0, 200)}`);
    });
    expect(faults).toEqual([]);
  });
}
