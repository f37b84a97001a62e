// Compiles and runs every code block and example against the built package, and checks what their comments state.
// Usage: check-docs.ts [PART_OF_A_PATH]...
import { isSelected } from './project.js';
import { checkSnippets, printFaults } from './snippets/check.js';
import { allSnippets } from './snippets/find.js';

const filters = process.argv.slice(2);
const snippets = allSnippets().filter(({ file }) => isSelected(file, filters));
if (snippets.length === 0) throw new Error('No code block or example was found.');

const reports = await checkSnippets(snippets);
printFaults(reports);
const failed = reports.filter(({ faults }) => faults.length > 0).length;
console.log(`${reports.flatMap(({ outcomes }) => outcomes).length} annotated statements in ${reports.length} snippets`);
console.log(`${reports.length - failed} passed, ${failed} failed`);
