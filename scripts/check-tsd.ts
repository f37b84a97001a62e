// Runs tsd on the type-only tests, against the built roll-up. Its own command passes when it finds no test.
import tsd from 'tsd';
import { root } from './compilers.js';
import { filesUnder } from './project.js';

const testFiles = ['types-test', 'docs/examples'].flatMap((folder) => filesUnder(folder, /\.test-d\.ts$/));
if (testFiles.length === 0) throw new Error('No type test was found.');

const diagnostics = await tsd.default({ cwd: root, testFiles });
for (const { fileName, line = 0, message } of diagnostics) console.error(`${fileName}:${line} ${message}`);
console.log(`tsd: ${testFiles.length} files, ${diagnostics.length} faults`);
if (diagnostics.length > 0) process.exitCode = 1;
