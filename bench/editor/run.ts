// Prints what one keystroke costs in a file of four calls, as a multiple of what it does with hand-written overloads.
import { contenders, editorFor } from './contenders.js';
import { medianTimes } from './keystroke.js';

const names = Object.keys(contenders);
const medians = medianTimes(names.map(editorFor), 101);
console.table(
  Object.fromEntries(
    names.map((name, index) => [
      name,
      {
        instantiations: editorFor(name)().instantiations,
        milliseconds: Number(medians[index].toFixed(1)),
        ratio: Number((medians[index] / medians[0]).toFixed(1)),
      },
    ]),
  ),
);
