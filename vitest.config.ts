import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { compilerFlags } from './scripts/compilers.js';

export default defineConfig({
  resolve: { alias: { rankwise: fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: {
    include: ['{src,test,types-test,docs/examples,bench}/**/*.test.ts'],
    // Many tests wait for a compiler or for npm.
    maxWorkers: '100%',
    // Loading the source and the compiler anew for each file would take longer than most tests.
    isolate: false,
    execArgv: [...compilerFlags],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    coverage: {
      include: ['src/**/*.ts'],
      // The command is tested as it is used, in a process of its own.
      exclude: ['src/cli/**'],
      reporter: ['text-summary', 'html'],
      thresholds: { lines: 99, functions: 99, branches: 97 },
    },
  },
});
