// Measures the built package, and rewrites the baseline and its tables in docs/performance.md. Prints what changed.
// Usage: write.ts [PART_OF_A_NAME]...    The figures that are not named are kept.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/compilers.js';
import { isSelected, readText } from '../../scripts/project.js';
import { type Baseline, BASELINE_FILE, readBaseline, type Section } from './baseline.js';
import { sections } from './sections.js';
import { PAGE, withFigures } from './tables.js';

const filters = process.argv.slice(2);
const recorded = readBaseline();
const baseline: Baseline = { types: {}, large: {}, modules: {}, bytes: {} };

for (const section of Object.keys(sections) as Section[]) {
  for (const measurement of sections[section]) {
    const { name } = measurement;
    const before = recorded[section][name];
    const isKept = before !== undefined && !isSelected(name, filters);
    const { figure, errors } = isKept ? { figure: before, errors: [] } : await measurement.measure();
    if (errors.length > 0) throw new Error(`${name} is wrong, so nothing was written: ${errors[0]}`);
    if (figure !== before) console.log(`${name}: ${before ?? 'new'} -> ${figure}`);
    baseline[section][name] = figure;
  }
}

writeFileSync(join(root, PAGE), await withFigures(readText(PAGE), baseline));
writeFileSync(join(root, BASELINE_FILE), `${JSON.stringify(baseline, undefined, 2)}\n`);
console.log(`Wrote ${BASELINE_FILE} and the tables of ${PAGE}.`);
