import { createRequire } from 'node:module';
import type { CommandProject } from './project.js';

const tsd: typeof import('tsd') = createRequire(import.meta.url)('tsd');

/** Runs tsd on one test file of a project, and gives the line of each fault. */
export async function tsdFaults(project: CommandProject, typingsFile: string, file: string): Promise<string[]> {
  const faults = await tsd.default({ cwd: project.folder, typingsFile, testFiles: [file] });
  return faults.map(({ line = 0 }) => project.read(file).split('\n')[line - 1]);
}
