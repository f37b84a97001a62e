// The generated file of measured counts and sizes, and the rule that holds the package to it.
import { readText } from '../../scripts/project.js';
import type { Cost } from './measurement.js';

/** The instantiations of one operation, of a large program and of a generic module, and the bytes of a bundle. */
export type Section = 'types' | 'large' | 'modules' | 'bytes';

/** The figures of each section, by name. */
export type Baseline = Record<Section, Record<string, number | undefined>>;

/** The file that `npm run baseline` writes. */
export const BASELINE_FILE: string = 'bench/baseline/baseline.json';

const MOST_GROWTH_PERCENT = 5;

/** The figures as they were last written. */
export function readBaseline(): Baseline {
  return JSON.parse(readText(BASELINE_FILE));
}

/** What is wrong with a cost, given its `recorded` figure; `undefined` if nothing is. */
export function faultOf({ figure, errors }: Cost, recorded: number | undefined): string | undefined {
  if (errors.length > 0) return `is wrong: ${errors[0]}`;
  if (recorded === undefined) return 'is not in the baseline; run npm run baseline';
  if (100 * figure <= (100 + MOST_GROWTH_PERCENT) * recorded) return undefined;
  return `grew from ${recorded} to ${figure}, by more than ${MOST_GROWTH_PERCENT}%; if that is meant, run npm run baseline`;
}
