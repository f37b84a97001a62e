// Runs random calls, then has the real compiler check that each observed result belongs to the call's static type.
// A longer run: DISPATCH_PROGRAMS=2000 DISPATCH_SEED=7 npx vitest run types-test/dispatch/mirror
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import * as rankwise from 'rankwise';
import { expect, test } from 'vitest';
import { type CompilerVersion, type Diagnostic, root, runCompiler } from '../../scripts/compilers.js';
import { PRELUDE, program } from './programs.js';

const { DISPATCH_PROGRAMS = '120', DISPATCH_SEED = '1', DISPATCH_COMPILER = '7' } = process.env;

const programs = fc.sample(program, { seed: Number(DISPATCH_SEED), numRuns: Number(DISPATCH_PROGRAMS) });
const definitions = programs.map(
  ({ methods }, id) =>
    `const f${id} = dispatch('f')${methods.map((list, index) => `.method(${list}, () => ${index} as const)`).join('')};`,
);
const calls = programs.flatMap((one, id) => one.calls.map((args) => ({ id, code: `f${id}(${args})` })));

/** The index of the method that each call runs, or `undefined` if it finds none. */
function observe(): (number | undefined)[] {
  const body = `${PRELUDE}${definitions.join('\n')}\nreturn [${calls.map(({ code }) => `() => ${code}`).join(',\n')}];`;
  const { code } = transformSync(`((R) => {${body}})`, { loader: 'ts', treeShaking: false });
  return (runInThisContext(code)(rankwise) as (() => number)[]).map((call) => {
    try {
      return call();
    } catch (error) {
      if (error instanceof rankwise.DispatchError) return undefined;
      throw error;
    }
  });
}

async function compile(source: string): Promise<Diagnostic[]> {
  const folder = mkdtempSync(join(root, '.check-'));
  try {
    writeFileSync(join(folder, 'calls.ts'), source);
    writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../tsconfig.base.json", "files": ["calls.ts"] }');
    return (await runCompiler(DISPATCH_COMPILER as CompilerVersion, ['-p', folder, '--noEmit'])).diagnostics;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test('the method that runs is in the result type, and a call that does not compile throws', async () => {
  const observed = observe();
  const head =
    `import * as R from 'rankwise'; import type { IsAny } from 'type-fest';${PRELUDE}${definitions.join('\n')}`.split(
      '\n',
    );
  const LINES = ['rejected', 'lie', 'wide'] as const;
  const body = calls.flatMap(({ code }, index) => [
    `const r${index} = ${code};`,
    `const belongs${index}: IsAny<typeof r${index}> extends true ? never : typeof r${index} = ${observed[index] ?? `r${index}`};`,
    `const exact${index}: ${observed[index] ?? 'unknown'} = r${index};`,
  ]);
  const diagnostics = await compile([...head, ...body].join('\n'));
  expect(diagnostics.filter(({ line }) => line <= head.length)).toEqual([]);

  const findings = diagnostics.map(({ line, text }) => {
    const index = Math.floor((line - head.length - 1) / LINES.length);
    const kind = LINES[(line - head.length - 1) % LINES.length];
    return {
      kind,
      index,
      text,
      call: calls[index].code,
      ran: observed[index],
      definition: definitions[calls[index].id],
    };
  });
  const ofKind = (wanted: string) => findings.filter(({ kind }) => kind === wanted);
  expect(ofKind('lie')).toEqual([]);
  expect(ofKind('rejected').filter(({ ran }) => ran !== undefined)).toEqual([]);
  expect(ofKind('rejected').filter(({ text }) => !/^TS2684.*(NoMethod|MethodsTie)For<.*$|^TS2554/.test(text))).toEqual(
    [],
  );

  // Types that always widened, or never rejected, would pass the above.
  const ran = observed.filter((index) => index !== undefined).length;
  expect(ran).toBeGreaterThan(calls.length / 4);
  expect(ofKind('wide').length).toBeLessThan(ran / 2);
  expect(ofKind('rejected').length).toBeGreaterThan((calls.length - ran) / 2);
});
