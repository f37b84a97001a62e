import { sliceShape } from 'rankwise';
import { type Random, typeCase, type Workload } from '../workload.js';

// The patterns differ from case to case, so that the compiler has to parse each one.

function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random.integer(0, choices.length - 1)];
}

/** Six different letters. */
function letters(random: Random): string[] {
  const unused = 'abcdefghijklmnopqrstuvwxyz'.split('');
  return Array.from({ length: 6 }, () => unused.splice(random.integer(0, unused.length - 1), 1)[0]);
}

/** A shape of rank 2 to 4, and the same with its first two axes merged, or swapped if it has no others. */
function reshaping(random: Random): { from: number[]; to: number[] } {
  const from = random.shape(random.integer(2, 4));
  const [first, second, ...rest] = from;
  return { from, to: rest.length > 0 ? [first * second, ...rest] : [second, first] };
}

function sliceKey(random: Random, length: number): string {
  // As likely to have one digit as two, three or four, where the axis is that long.
  const size = () => random.integer(1, Math.min(length - 1, 10 ** random.integer(1, 4)));
  const integer = () => pick(random, [size(), -size()]);
  const bound = () => pick(random, ['', integer(), integer()]);
  const span = `${bound()}:${bound()}`;
  return pick(random, [span, `${span}:${pick(random, [2, 3, -1, -2])}`, `${integer()}`, ':']);
}

export const workloads: Workload[] = [
  {
    name: 'reshape',
    about: '`ReshapeShape`',
    make(random) {
      const { from, to } = reshaping(random);
      return typeCase('ReshapeShape', [from, to], to);
    },
  },
  {
    name: 'reshape-infer',
    about: '`ReshapeShape` with `-1`',
    make(random) {
      const { from, to } = reshaping(random);
      const inferred = random.integer(0, to.length - 1);
      return typeCase('ReshapeShape', [from, to.map((length, axis) => (axis === inferred ? -1 : length))], to);
    },
  },
  {
    name: 'slice',
    about: '`SliceShape`',
    make(random) {
      const shape = random.shape(random.integer(2, 4));
      const keys = shape.map((length) => sliceKey(random, length));
      keys.splice(random.integer(0, keys.length), 0, ...pick(random, [[], ['None'], ['...']]));
      const pattern = keys.join(', ');
      return typeCase('SliceShape', [shape, pattern], sliceShape(shape, pattern));
    },
  },
  {
    name: 'einsum',
    about: '`EinsumShape`',
    make(random) {
      const [b, h, i, j, k] = letters(random);
      const [B, H, I, J, K] = random.shape(5);
      const [pattern, left, right, result] = pick(random, [
        [`${i}${j},${j}${k}->${i}${k}`, [I, J], [J, K], [I, K]],
        [`${i}${j},${j}${k}`, [I, J], [J, K], i < k ? [I, K] : [K, I]],
        [`${b}${i}${j},${b}${j}${k}->${b}${i}${k}`, [B, I, J], [B, J, K], [B, I, K]],
        [`${b}${h}${i}${j},${b}${h}${k}${j}->${b}${h}${i}${k}`, [B, H, I, J], [B, H, K, J], [B, H, I, K]],
        [`...${i}${j},...${j}${k}->...${i}${k}`, [B, H, I, J], [H, J, K], [B, H, I, K]],
      ]);
      return typeCase('EinsumShape', [pattern, [left, right]], result);
    },
  },
  {
    name: 'rearrange',
    about: '`RearrangeShape`',
    make(random) {
      const [b, c, h, w, p, q] = letters(random);
      const [B, C] = random.shape(2);
      const [H, W, P, Q] = random.shape(4, 64);
      const patches = `${b} ${c} (${h} ${p}) (${w} ${q}) -> ${b} (${h} ${w}) (${p} ${q} ${c})`;
      const [pattern, shape, lengths, result] = pick(random, [
        [`${b} ${c} ${h} ${w} -> ${b} ${h} ${w} ${c}`, [B, C, H, W], {}, [B, H, W, C]],
        [`${b} ... -> ${b} (...)`, [B, C, H, W], {}, [B, C * H * W]],
        [`${b} (${h} ${w}) ${c} -> ${b} ${h} ${w} ${c}`, [B, H * W, C], { [h]: H }, [B, H, W, C]],
        [patches, [B, C, H * P, W * Q], { [p]: P, [q]: Q }, [B, H * W, P * Q * C]],
      ]);
      return typeCase('RearrangeShape', [pattern, shape, lengths], result);
    },
  },
];
