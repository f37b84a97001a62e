// Builds dist/: one ES module for each source file, the command's among them, one CommonJS bundle of the library, and one
// declaration roll-up that both formats share.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { build } from 'esbuild';
import { root, runCompiler } from './compilers.js';
import { withoutPrivateComments } from './private-comments.js';
import { readText, rollUp } from './project.js';

for (const folder of ['dist', 'build']) rmSync(join(root, folder), { recursive: true, force: true });

const { diagnostics, output } = await runCompiler('7', ['-p', 'tsconfig.build.json']);
if (diagnostics.length > 0) {
  console.error(output);
  process.exit(1);
}

chmodSync(join(root, 'dist/cli/bin.js'), 0o755);

const config = ExtractorConfig.loadFileAndPrepare(join(root, 'api-extractor.json'));
if (!Extractor.invoke(config, { localBuild: true }).succeeded) process.exit(1);
// The declarations bring the built-in types that they name, so that they compile under any `lib`.
const libraries = ['es2015', 'es2018.asyncgenerator', 'es2020.bigint'].map(
  (name) => `/// <reference lib="${name}" />\n`,
);
writeFileSync(rollUp, libraries.join('') + withoutPrivateComments(readText('build/roll-up.d.ts')));

await build({
  absWorkingDir: root,
  entryPoints: ['dist/index.js'],
  outfile: 'dist/index.cjs',
  bundle: true,
  format: 'cjs',
  platform: 'node',
});

// A second roll-up would declare second trait symbols. Likewise, a Node that cannot require an ES module imports the
// CommonJS bundle, so that it loads one copy.
for (const file of ['index.d.ts', 'node.js']) writeFileSync(join(root, 'dist', file), "export * from './index.cjs';\n");
