// Prints the type instantiations that one operation costs, beside its budget.
// Usage: run.ts [PART_OF_A_NAME]...
import { isSelected } from '../../scripts/project.js';
import { measurements } from './measure.js';

const row = (name: string, cost: string | number, budget: string | number, note = ''): string =>
  `${name.padEnd(26)}${String(cost).padStart(14)}${String(budget).padStart(8)}  ${note}`.trimEnd();

console.log(row('work', 'instantiations', 'budget'));
for (const measurement of await measurements()) {
  const { name, budget } = measurement;
  if (!isSelected(name, process.argv.slice(2))) continue;
  const { instantiations, errors } = measurement.measure();
  const fault = errors.length > 0 ? `wrong: ${errors[0]}` : instantiations > budget ? 'over budget' : '';
  console.log(row(name, Math.round(instantiations), budget, fault));
  if (fault) process.exitCode = 1;
}
