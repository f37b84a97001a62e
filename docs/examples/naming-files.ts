// Form follows form, not count: one figure gets a plain name, and a list is numbered even if it holds only one.
import { broadcast, isScalar, type Nested } from 'rankwise';

type Figure = number | string | symbol;

function fileNames<Figures extends Nested<Figure>>(figures: Figures) {
  let count = 0;
  const suffix = (): string => (isScalar(figures) ? '' : `-${String(++count).padStart(3, '0')}`);
  return broadcast([figures], () => `fig${suffix()}.png`);
}

fileNames(3); // type: string => 'fig.png'
fileNames([3]); // type: [string] => ['fig-001.png']
fileNames('overview'); // type: string => 'fig.png'
fileNames(Symbol('draft')); // type: string => 'fig.png'
fileNames(new Set(['north', 'south'])); // type: string[] => ['fig-001.png', 'fig-002.png']
