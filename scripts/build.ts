// Builds dist/: one JavaScript module for each source file, and one rolled-up declaration file.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { root, runCompiler } from './compilers.js';

for (const folder of ['dist', 'build']) rmSync(join(root, folder), { recursive: true, force: true });

const { diagnostics, output } = await runCompiler('7', ['-p', 'tsconfig.build.json']);
if (diagnostics.length > 0) {
  console.error(output);
  process.exit(1);
}

const config = ExtractorConfig.loadFileAndPrepare(join(root, 'api-extractor.json'));
if (!Extractor.invoke(config, { localBuild: true }).succeeded) process.exit(1);
