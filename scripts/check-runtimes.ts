// Runs the built package, with `eval` forbidden, in headless Chromium and on the newer versions of Node.
// Usage: check-runtimes.ts [chromium | MAJOR_VERSION_OF_NODE]...
// CHROMIUM, NODE_22 and NODE_24 may give the programs' paths.
import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { root } from './compilers.js';
import { filesUnder, readText, withScratch } from './project.js';
import { runInChromium } from './runtimes/chromium.js';
import type { Verdict } from './runtimes/exercise.js';
import { findChromium, findNode, versionOf } from './runtimes/programs.js';

const MAX_FAILURES_SHOWN = 20;

/** Lays out the files of dist/ as they are, and a main.js that exercises them and exports the verdict. */
function stage(folder: string): void {
  const cases = filesUnder('types-test/conformance', /(?:shapes|operations|values)\.jsonl$/).flatMap((file) =>
    readText(file).trim().split('\n'),
  );
  const { code } = transformSync(readText('scripts/runtimes/exercise.ts'), { loader: 'ts' });
  const main = `${code.replace('"rankwise"', '"./dist/index.js"')}export const verdict = exercise([${cases.join()}]);`;
  cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
  writeFileSync(join(folder, 'main.js'), main);
  writeFileSync(join(folder, 'print.cjs'), "console.log(JSON.stringify(require('./main.js').verdict));");
}

function runInNode(program: string, folder: string): Verdict {
  const args = ['--disallow-code-generation-from-strings', join(folder, 'print.cjs')];
  return JSON.parse(execFileSync(program, args, { encoding: 'utf8' })) as Verdict;
}

const runtimes = process.argv.length > 2 ? process.argv.slice(2) : ['chromium', '22', '24'];
const unknown = runtimes.find((name) => !/^(?:chromium|\d+)$/.test(name));
if (unknown) throw new Error(`${unknown} is no run time. Give chromium, or a major version of Node.`);

await import('./build.js');
await withScratch(async (folder) => {
  stage(folder);
  const total = { passed: 0, failed: 0 };
  for (const name of runtimes) {
    const isBrowser = name === 'chromium';
    const program = isBrowser ? findChromium() : findNode(name);
    const { passed, failures } = isBrowser ? await runInChromium(program, folder) : runInNode(program, folder);
    for (const failure of failures.slice(0, MAX_FAILURES_SHOWN)) console.error(failure);
    console.log(`${isBrowser ? '' : 'Node '}${versionOf(program)}: ${passed} of ${passed + failures.length}`);
    total.passed += passed;
    total.failed += failures.length;
  }
  console.log(`${total.passed} passed, ${total.failed} failed`);
  if (total.failed > 0) process.exitCode = 1;
});
