import * as rankwise from 'rankwise';
import { type Random, typeCase, type Workload } from '../workload.js';

/** The workload of a shape type on literal arguments. Its twin function gives the answer. */
function operation(name: string, type: string, draw: (random: Random) => unknown[]): Workload {
  const twin = Reflect.get(rankwise, type[0].toLowerCase() + type.slice(1));
  return {
    name,
    about: `\`${type}\``,
    make(random) {
      const args = draw(random);
      return typeCase(type, args, twin(...args));
    },
  };
}

/** A shape of rank 2 to 4, followed by so many of its axes. */
function shapeAndAxes(random: Random, count: number): unknown[] {
  const rank = random.integer(2, 4);
  return [random.shape(rank), ...Array.from({ length: count }, () => random.integer(-rank, rank - 1))];
}

/** A name that differs from case to case, so that the compiler has to parse each pattern. */
const word = (random: Random, stem: string): string => `${stem}${random.integer(0, 99)}`;

export const workloads: Workload[] = [
  operation('lengthAt', 'LengthAt', (random) => shapeAndAxes(random, 1)),
  operation('withLength', 'WithLength', (random) => [...shapeAndAxes(random, 1), random.integer(2, 4096)]),
  operation('swapAxes', 'SwapAxesShape', (random) => shapeAndAxes(random, 2)),
  operation('moveAxis', 'MoveAxisShape', (random) => shapeAndAxes(random, 2)),
  operation('broadcastTo', 'BroadcastToShape', (random) => {
    const to = random.shape(random.integer(2, 4));
    return [to.slice(random.integer(0, 1)).map((length) => (random.integer(0, 2) ? length : 1)), to];
  }),
  operation('tile', 'TileShape', (random) => [random.shape(random.integer(2, 4)), random.shape(2, 16)]),
  operation('pad', 'PadShape', (random) => {
    const shape = random.shape(random.integer(2, 4));
    return [shape, shape.map(() => random.shape(2, 16))];
  }),
  operation('split', 'SplitShape', (random) => {
    const count = random.integer(2, 4);
    return [[...random.shape(2), count * random.integer(2, 1024)], count, -1];
  }),
  operation('take', 'TakeShape', (random) => [random.shape(2), random.shape(2), random.integer(0, 1)]),
  operation('tensordot', 'TensordotShape', (random) => {
    const shared = random.shape(random.integer(1, 2));
    return [[...random.shape(2), ...shared], [...shared, ...random.shape(1)], shared.length];
  }),
  operation('window', 'WindowShape', (random) => {
    const [size, stride, padding] = [random.integer(1, 7), random.integer(1, 3), random.integer(0, 3)];
    return [random.shape(4, 512).map((length) => length + size), { axes: [1, 2], size, stride, padding }];
  }),
  operation('einops-reduce', 'EinopsReduceShape', (random) => {
    const [b, h, c] = ['b', 'h', 'c'].map((stem) => word(random, stem));
    return [`${b} (${h} 2) ${c} -> ${b} ${h}`, random.shape(3).map((length) => 2 * length)];
  }),
  operation('einops-repeat', 'EinopsRepeatShape', (random) => {
    const [h, w, c] = ['h', 'w', 'c'].map((stem) => word(random, stem));
    return [`${h} ${w} -> (${h} 2) ${w} ${c}`, random.shape(2), { [c]: random.integer(2, 64) }];
  }),
  operation('einops-einsum', 'EinopsEinsumShape', (random) => {
    const [i, j, k] = ['row', 'inner', 'column'].map((stem) => word(random, stem));
    const [batch, I, J, K] = random.shape(4);
    return [
      `... ${i} ${j}, ${j} ${k} -> ... ${i} ${k}`,
      [
        [batch, I, J],
        [J, K],
      ],
    ];
  }),
  {
    ...operation('signature-formula', 'SignatureShape', (random) => [
      '(m),(n)->(m+n-1)',
      [random.shape(2).slice(1), random.shape(2)],
    ]),
    about: '`SignatureShape` with a computed length',
  },
  operation('plus', 'Plus', (random) => random.shape(2)),
  operation('times', 'Times', (random) => random.shape(2)),
  operation('quotient', 'Quotient', (random) => random.shape(2)),
  operation('minus', 'Minus', (random) => random.shape(2).sort((a, b) => b - a)),
  {
    name: 'symbols',
    about: 'A sum and a reshape of symbols',
    make(random) {
      const [b, t, width] = [word(random, 'b'), word(random, 't'), random.integer(2, 4096)];
      const merged = `R.ReshapeShape<[R.Sym<'${b}'>, R.Plus<R.Sym<'${t}'>, 1>, ${width}], [-1, ${width}]>`;
      return {
        key: merged,
        code: (name) => `declare const ${name}: ${merged};`,
        type: `[R.Sym<'${b}*${t}+${b}'>, ${width}]`,
      };
    },
  },
];
