// The calls of `bindShapes` and of the newer arithmetic, and the other forms of some shape operations.
import type { Call } from './calls.js';
import type { Draft } from './draft.js';
import { drawShape } from './values.js';

type Write = (draft: Draft, shape: number[]) => string;

const onShape = (write: Write): Call => ({ write: (draft) => write(draft, drawShape(draft.dice)), exact: 'value' });
const count = (draft: Draft, least = 0): string => draft.integer(least + draft.dice.below(4));
const axis = (draft: Draft, rank: number): string => draft.integer(draft.dice.below(2 * rank + 1) - rank);
const twoAxes = (draft: Draft, rank: number): string => `[${axis(draft, rank)}, ${axis(draft, rank)}]`;
const onCounts = (name: string): Call[] => [onShape((draft) => `${name}(${count(draft)}, ${count(draft)})`)];

function window(draft: Draft, shape: number[], mode: string): string {
  const settings = `size: ${count(draft, 1)}, stride: ${count(draft, 1)}, padding: [[${count(draft)}, ${count(draft)}]]`;
  return `windowShape(${draft.shape(shape)}, { axes: [${axis(draft, shape.length)}], ${settings}, ${mode} })`;
}

/** Calls to add to those of the same name, if there are any. */
export const tensorCalls: Record<string, Call[]> = {
  divide: onCounts('divide'),
  minimum: onCounts('minimum'),
  maximum: onCounts('maximum'),
  // The symbols have a fuzzer of their own, so only the rank and the plain axes are judged here.
  bindShapes: [
    {
      write(draft) {
        const pattern = draft.dice.pick(['', '_', '_ 2', '... 2', '1 ... _', '_ _ _']);
        return `bindShapes({ x: '${pattern}' }, { x: ${draft.shape()} }).shapes.x`;
      },
      exact: 'failure',
    },
  ],
  padShape: [
    onShape((draft, shape) => `padShape(${draft.shape(shape)}, ${count(draft)})`),
    onShape((draft, shape) => `padShape(${draft.shape(shape)}, [${count(draft)}, ${count(draft)}])`),
  ],
  tileShape: [onShape((draft, shape) => `tileShape(${draft.shape(shape)}, ${count(draft)})`)],
  unsqueezeShape: [
    onShape((draft, shape) => `unsqueezeShape(${draft.shape(shape)}, ${twoAxes(draft, shape.length + 2)})`),
  ],
  moveAxisShape: [
    onShape(
      (draft, shape) =>
        `moveAxisShape(${draft.shape(shape)}, ${twoAxes(draft, shape.length)}, ${twoAxes(draft, shape.length)})`,
    ),
  ],
  windowShape: [
    onShape((draft, shape) => window(draft, shape, 'ceil: true')),
    onShape((draft, shape) =>
      window(draft, shape, `transposed: true, outputPadding: ${draft.integer(draft.dice.below(2))}`),
    ),
  ],
  reduceAlong: [
    {
      write(draft) {
        const shape = drawShape(draft.dice);
        return `reduceAlong(${draft.operand({ shape })}, ${twoAxes(draft, shape.length)}, (line) => line.length)`;
      },
      trustsRank: 'always',
    },
  ],
};
