import { type Random, typeCase, type Workload } from '../workload.js';

/** Two shapes of rank 2 to 4 in either order, with some lengths set to 1, and the shape that they broadcast to. */
function stretchablePair(random: Random): { pair: number[][]; result: number[] } {
  const result = random.shape(random.integer(2, 4));
  const missing = random.integer(0, result.length - 2);
  const draws = result.map((_, axis) => (axis < missing ? 9 : random.integer(0, 9)));
  const long = result.map((length, axis) => (draws[axis] < 3 ? 1 : length));
  const short = result.map((length, axis) => (draws[axis] >= 3 && draws[axis] < 6 ? 1 : length)).slice(missing);
  return { pair: random.integer(0, 1) ? [long, short] : [short, long], result };
}

/** Two matrices or batches of them, and the shape of their product. */
function factors(random: Random): { pair: number[][]; result: number[] } {
  const batch = random.shape(random.integer(0, 2));
  const [rows, inner, columns] = random.shape(3);
  const left = [...batch, rows, inner];
  const right = [...batch.slice(random.integer(0, batch.length)), inner, columns];
  return { pair: [left, right], result: [...batch, rows, columns] };
}

export const workloads: Workload[] = [
  {
    name: 'broadcast',
    about: '`BroadcastShape`',
    make(random) {
      const { pair, result } = stretchablePair(random);
      return typeCase('BroadcastShape', [pair], result);
    },
  },
  {
    name: 'matmul',
    about: '`MatmulShape`',
    make(random) {
      const { pair, result } = factors(random);
      return typeCase('MatmulShape', pair, result);
    },
  },
  {
    name: 'permute',
    about: '`PermuteShape`',
    make(random) {
      const shape = random.shape(random.integer(2, 4));
      const axes: number[] = [];
      for (const axis of shape.keys()) axes.splice(random.integer(0, axis), 0, axis);
      const result = axes.map((axis) => shape[axis]);
      return typeCase('PermuteShape', [shape, axes], result);
    },
  },
  {
    name: 'signature',
    about: '`SignatureShape`',
    make(random) {
      const { pair, result } = factors(random);
      return typeCase('SignatureShape', ['(n?,k),(k,m?)->(n?,m?)', pair], result);
    },
  },
  {
    name: 'tensor-call',
    about: 'A call of a tensor function that broadcasts',
    setUp: `
      interface Tensor<S extends R.Shape> { shape: S }
      declare function add<A extends R.Shape, B extends R.Shape>(
        a: Tensor<A>,
        b: Tensor<B> & R.RequireShape<R.BroadcastShape<[A, B]>>,
      ): Tensor<R.ResolvedShape<R.BroadcastShape<[A, B]>>>;`,
    make(random) {
      const { pair, result } = stretchablePair(random);
      const [a, b] = pair.map((shape) => `Tensor<${JSON.stringify(shape)}>`);
      return {
        key: `${a}, ${b}`,
        code: (name) => `declare const ${name}A: ${a}, ${name}B: ${b}; const ${name} = add(${name}A, ${name}B).shape;`,
        type: JSON.stringify(result),
      };
    },
  },
];
