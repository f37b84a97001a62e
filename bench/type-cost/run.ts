// Prints the type instantiations that one operation costs, beside its baseline.
// Usage: run.ts [PART_OF_A_NAME]...
import { isSelected } from '../../scripts/project.js';
import { faultOf, readBaseline } from '../baseline/baseline.js';
import { typeCosts } from './measure.js';

const row = (name: string, cost: string | number, recorded: string | number, note = ''): string =>
  `${name.padEnd(26)}${String(cost).padStart(14)}${String(recorded).padStart(10)}  ${note}`.trimEnd();

const { types } = readBaseline();
console.log(row('work', 'instantiations', 'baseline'));
for (const measurement of await typeCosts()) {
  const { name } = measurement;
  if (!isSelected(name, process.argv.slice(2))) continue;
  const cost = await measurement.measure();
  const fault = faultOf(cost, types[name]);
  console.log(row(name, cost.figure, types[name] ?? '', fault));
  if (fault) process.exitCode = 1;
}
