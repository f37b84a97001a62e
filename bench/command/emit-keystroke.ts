// What one keystroke costs a caller of numeric, with the emitted typings and with those of DefinitelyTyped.
import { join } from 'node:path';
import { readText } from '../../scripts/project.js';
import { createProject } from '../../test/cli/project.js';
import { editorOn, medianTimes } from '../editor/keystroke.js';

/** Calls that all differ, and that both typings take. */
const CALLS = `declare const v: number[], m: number[][];
export const results = [
  numeric.add(1, 2), numeric.add(v, 2), numeric.add(m, m), numeric.sub(v, v), numeric.mul(m, 2), numeric.div(1, v),
  numeric.abs(v), numeric.sqrt(m), numeric.exp(numeric.neg(v)), numeric.lt(v, 0), numeric.sum(m), numeric.norm2(v),
  numeric.dot(m, v), numeric.dot(v, v), numeric.solve(m, v), numeric.det(m), numeric.inv(numeric.transpose(m)),
];`;

/** Prints the cost with each of the typings. Gives the emitted typings' as a multiple of those by hand. */
export async function compareKeystrokes(): Promise<number> {
  const project = createProject({
    'package.json': { type: 'commonjs' },
    'by-hand.d.ts': readText('node_modules/@types/numeric/index.d.ts'),
    'annotated.d.ts': readText('docs/examples/annotating-numeric.d.ts'),
  });
  const { status, stdout, stderr } = await project.rankwise('emit', 'annotated.d.ts');
  if (status !== 0) throw new Error(stderr);
  project.write({ 'emitted.d.ts': stdout });

  const editorWith = (typings: string) =>
    editorOn(join(project.folder, 'caller.cts'), `import numeric = require('./${typings}');\n${CALLS}`);
  // The annotations come apart, so that their garbage is not collected on the others' time.
  const [byHand, emitted] = medianTimes([editorWith('by-hand'), editorWith('emitted')], 201);
  const [annotated] = medianTimes([editorWith('annotated')], 21);
  project.remove();

  for (const [name, time] of Object.entries({ '@types/numeric': byHand, emitted, annotated })) {
    console.log(`${time.toFixed(1).padStart(6)} ms ${(time / byHand).toFixed(2).padStart(5)}x  ${name}`);
  }
  return emitted / byHand;
}
