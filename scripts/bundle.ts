import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { root } from './compilers.js';

/** What a consumer's bundler makes of a module that imports the built package. */
export interface Bundle {
  code: string;
  /** Minified and gzipped. */
  bytes: number;
  /** The files of dist/ that left code in it. */
  modules: string[];
}

/** Overrides `sideEffects: false`, so that code is dropped only where the bundler can see that it does nothing. */
export const assumeSideEffects: Plugin = {
  name: 'assume-side-effects',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path === 'rankwise' ? 'dist/index.js' : path),
      sideEffects: true,
    }));
  },
};

/** Bundles and minifies a module for browsers. */
export async function bundle(entry: string, plugins: Plugin[] = []): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: entry, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    plugins,
  });
  const code = outputFiles.map(({ text }) => text).join('');
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  return {
    code,
    bytes: gzipSync(code, { level: 9 }).length,
    modules: inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file),
  };
}
