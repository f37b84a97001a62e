// Type-checks the library, the scripts, and the tests with the benchmarks. The last need the built package.
import { runCompiler } from './compilers.js';

for (const project of ['src', 'scripts', '.']) {
  const { diagnostics, output } = await runCompiler('7', ['-p', project]);
  process.stdout.write(output);
  if (diagnostics.length > 0) process.exitCode = 1;
}
