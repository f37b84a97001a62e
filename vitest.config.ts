import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { rankwise: fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: { include: ['{src,types-test,docs/examples,bench}/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
