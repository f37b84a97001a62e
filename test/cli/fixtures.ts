import { readText } from '../../scripts/project.js';
import type { CommandProject, Files } from './project.js';

/** Files of test/cli/fixtures, by their names. */
export function fixtures(...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [name, readText(`test/cli/fixtures/${name}`)]));
}

/** What `verify --json` says of one function. */
export interface Reported {
  name: string;
  status: string;
  calls: number;
  findings: { kind: string; call: string; type: string; got: string }[];
}

/** Runs `verify --json`, and gives the exit status and each function by its name. */
export async function verified(project: CommandProject, ...args: string[]) {
  const { status, stdout, stderr } = await project.rankwise('verify', '--json', ...args);
  if (status === 2) throw new Error(stderr);
  const { functions }: { functions: Reported[] } = JSON.parse(stdout);
  return { status, functions: Object.fromEntries(functions.map((each) => [each.name, each])) };
}
