// Drawn calls of each function of TensorFlow.js that docs/coverage.md gives a type for.
import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { type Dice, diceFor } from '../mirror/dice.js';

tf.enableProdMode();

const DRAWS = 24;

/** The values for a type's parameters; one that the call leaves out is `undefined`. */
type Values = Record<string, any>;
type Draw = (dice: Dice) => Values;

/** A draw, and the call on tensors of its shapes `S` and `T`. */
type Call = [draw: Draw, call: (s: any, t: any, values: Values) => tf.Tensor | tf.Tensor[]];

const between = (dice: Dice, low: number, high: number) => low + dice.below(high - low + 1);
const listOf = <Item>(length: number, draw: (index: number) => Item) =>
  Array.from({ length }, (_, index) => draw(index));
const some = (dice: Dice, low = 0, high = 4) => listOf(between(dice, low, high), () => dice.pick([1, 1, 2, 3, 4, 5]));
const maybe = <Value>(dice: Dice, value: Value) => (dice.oneIn(3) ? undefined : value);
const axisOf = (dice: Dice, rank: number) => between(dice, -rank, Math.max(rank - 1, 0));
const stretchable = (dice: Dice, shape: number[]) =>
  shape.slice(dice.below(shape.length + 1)).map((length) => dice.pick([1, length, length]));

function shuffled(dice: Dice, items: readonly number[]): number[] {
  const left = [...items];
  return items.map(() => left.splice(dice.below(left.length), 1)[0]);
}

/** A draw that starts from a shape `S` of a rank from `low` to `high`. */
function from(low: number, high: number, more: (dice: Dice, S: number[]) => Values = () => ({})): Draw {
  return (dice) => {
    const S = some(dice, low, high);
    return { S, ...more(dice, S) };
  };
}

const onAxis = from(1, 4, (dice, S) => ({ Axis: maybe(dice, axisOf(dice, S.length)) }));
const vectors = from(1, 1, (dice) => ({ T: some(dice, 1, 1) }));
const padded = from(1, 4, (dice, S) => ({ Widths: S.map((length) => [dice.below(length), dice.below(length)]) }));
const reduced = from(1, 4, (dice, S) => ({
  Axis: maybe(
    dice,
    dice.oneIn(2) ? axisOf(dice, S.length) : shuffled(dice, [...S.keys()]).slice(dice.below(S.length + 1)),
  ),
  Keep: maybe(dice, dice.oneIn(2)),
}));

function sliced(greatestStep: number): Draw {
  return from(1, 4, (dice, S) => {
    const begin = S.map((length) => dice.below(length));
    const end = S.map((length, axis) => between(dice, begin[axis] + 1, length));
    const steps = S.map(() => between(dice, 1, greatestStep));
    return { begin, end, steps, Pattern: S.map((_, axis) => `${begin[axis]}:${end[axis]}:${steps[axis]}`).join() };
  });
}

/** An image of so many axes, with or without a batch, and a window over it. Only a cubic one gets a numeric padding. */
function windowed(rank: number, paddings: (string | number)[] = ['valid', 'same', 0, 1]): Draw {
  return (dice) => {
    const padding = dice.pick(paddings);
    const isUniform = typeof padding === 'number';
    const [size, stride] = [3, 2].map((most) => {
      const first = between(dice, 1, most);
      return listOf(rank, () => (isUniform ? first : between(dice, 1, most)));
    });
    const [channels, N] = [between(dice, 1, 2), between(dice, 1, 3)];
    const S = [...some(dice, 0, 1), ...listOf(rank, () => between(dice, 3, 7)), channels];
    return {
      S,
      T: [...size, channels, N],
      N,
      Window: { axes: listOf(rank, (axis) => axis - rank - 1), size, stride, padding },
    };
  };
}

/** Images whose lengths along these axes are multiples of a block `N`, or of its square. */
function inBlocks(powers: number[]): Draw {
  return (dice) => {
    const N = between(dice, 2, 3);
    return { N, S: powers.map((power) => between(dice, 1, 2) * N ** power) };
  };
}

const indices = (x: tf.Tensor) => tf.zeros(x.shape, 'int32');
const truths = (x: tf.Tensor) => tf.cast(x, 'bool');
const reducing = (reduce: typeof tf.sum): Call => [reduced, (s, _, { Axis, Keep }) => reduce(s, Axis, Keep)];
const pooling = (rank: number, pool: (...args: any[]) => tf.Tensor): Call => [
  windowed(rank),
  (s, _, { Window }) => pool(s, Window.size, Window.stride, Window.padding),
];
const convolving = (rank: number, convolve: (...args: any[]) => tf.Tensor, paddings?: string[]): Call => [
  windowed(rank, paddings),
  (s, t, { Window }) => convolve(s, t, rank === 1 ? Window.stride[0] : Window.stride, Window.padding),
];
const resizing = (resize: typeof tf.image.resizeBilinear): Call => [
  from(3, 4, (dice) => ({ N: between(dice, 1, 6), To: between(dice, 1, 6) })),
  (s, _, { N, To }) => resize(s, [N, To]),
];

// prettier-ignore
const UNPADDED = [[0, 0], [0, 0]];

// prettier-ignore
const calls: Record<string, Call> = {
  broadcastTo: [from(0, 4, (dice, T) => ({ S: stretchable(dice, T), T })), (s, t) => tf.broadcastTo(s, t.shape)],
  where: [
    from(0, 4, (dice, all) => ({ S: stretchable(dice, all), T: stretchable(dice, all), U: stretchable(dice, all) })),
    (s, t, { U }) => tf.where(truths(s), t, tf.ones(U)),
  ],
  expandDims: [from(0, 3, (dice, S) => ({ Axis: maybe(dice, axisOf(dice, S.length + 1)) })), (s, _, { Axis }) => tf.expandDims(s, Axis)],
  squeeze: [
    from(1, 4, (dice, S) => ({ Axes: maybe(dice, [...S.keys()].filter((axis) => S[axis] === 1 && dice.oneIn(2))) })),
    (s, _, { Axes }) => tf.squeeze(s, Axes),
  ],
  reshape: [from(1, 4, (dice, S) => ({ To: dice.pick([shuffled(dice, S), [-1, ...S.slice(2)]]) })), (s, _, { To }) => tf.reshape(s, To)],
  transpose: [from(0, 4, (dice, S) => ({ Axes: maybe(dice, shuffled(dice, [...S.keys()])) })), (s, _, { Axes }) => tf.transpose(s, Axes)],
  pad: [padded, (s, _, { Widths }) => tf.pad(s, Widths)],
  mirrorPad: [padded, (s, _, { Widths }) => tf.mirrorPad(s, Widths, 'reflect')],
  tile: [from(1, 3, (dice, S) => ({ T: some(dice, S.length, S.length) })), (s, t) => tf.tile(s, t.shape)],
  concat: [
    (dice) => {
      const { S, Axis } = onAxis(dice);
      return { S, Axis, T: S.with(Axis ?? 0, between(dice, 1, 4)) };
    },
    (s, t, { Axis }) => tf.concat([s, t], Axis),
  ],
  stack: [from(0, 3, (dice, S) => ({ T: S, Axis: maybe(dice, dice.below(S.length + 1)) })), (s, t, { Axis }) => tf.stack([s, t], Axis)],
  split: [
    (dice) => {
      const { S, Axis } = onAxis(dice);
      return { S: S.with(Axis ?? 0, 6), Axis, Parts: dice.pick([2, 3, [1, 5], [2, -1], [-1, 1, 3]]) };
    },
    (s, _, { Parts, Axis }) => tf.split(s, structuredClone(Parts), Axis),
  ],
  unstack: [onAxis, (s, _, { Axis }) => tf.unstack(s, Axis)[0]],
  slice: [sliced(1), (s, _, { begin, end }) => tf.slice(s, begin, end.map((last: number, axis: number) => last - begin[axis]))],
  stridedSlice: [sliced(3), (s, _, { begin, end, steps }) => tf.stridedSlice(s, begin, end, steps)],
  gather: [(dice) => ({ ...onAxis(dice), T: some(dice, 0, 2) }), (s, t, { Axis }) => tf.gather(s, indices(t), Axis)],
  depthToSpace: [inBlocks([0, 0, 0, 2]), (s, _, { N }) => tf.depthToSpace(s, N)],
  spaceToBatchND: [inBlocks([0, 1, 1, 0]), (s, _, { N }) => tf.spaceToBatchND(s, [N, N], UNPADDED)],
  batchToSpaceND: [inBlocks([2, 0, 0, 0]), (s, _, { N }) => tf.batchToSpaceND(s, [N, N], UNPADDED)],
  oneHot: [from(0, 3, (dice) => ({ N: between(dice, 2, 5) })), (s, _, { N }) => tf.oneHot(indices(s), N)],
  topk: [from(1, 4, (dice, S) => ({ N: maybe(dice, between(dice, 1, S.at(-1)!)) })), (s, _, { N }) => tf.topk(s, N).values],
  multinomial: [from(1, 2, (dice) => ({ N: between(dice, 1, 4) })), (s, _, { N }) => tf.multinomial(s, N, 1)],
  diag: [from(1, 2), (s) => tf.diag(s)],
  meshgrid: [vectors, (s, t) => tf.meshgrid(s, t)[0]],
  searchSorted: [from(1, 3, (dice, S) => ({ T: S.with(-1, between(dice, 1, 4)) })), (s, t) => tf.searchSorted(s, t)],
  logSumExp: reducing(tf.logSumExp),
  max: reducing(tf.max),
  mean: reducing(tf.mean),
  min: reducing(tf.min),
  prod: reducing(tf.prod),
  sum: reducing(tf.sum),
  all: [reduced, (s, _, { Axis, Keep }) => tf.all(truths(s), Axis, Keep)],
  any: [reduced, (s, _, { Axis, Keep }) => tf.any(truths(s), Axis, Keep)],
  moments: [reduced, (s, _, { Axis, Keep }) => tf.moments(s, Axis, Keep).mean],
  norm: [reduced, (s, _, { Axis, Keep }) => tf.norm(s, 'euclidean', Axis, Keep)],
  argMax: [onAxis, (s, _, { Axis }) => tf.argMax(s, Axis)],
  argMin: [onAxis, (s, _, { Axis }) => tf.argMin(s, Axis)],
  matMul: [
    from(2, 4, (dice, S) => ({ T: [...stretchable(dice, S.slice(0, -2)), S.at(-1), between(dice, 1, 4)] })),
    (s, t) => tf.matMul(s, t),
  ],
  dot: [from(1, 2, (dice, S) => ({ T: [S.at(-1), ...some(dice, 0, 1)] })), (s, t) => tf.dot(s, t)],
  outerProduct: [vectors, (s, t) => tf.outerProduct(s, t)],
  einsum: [
    from(3, 3, (dice, S) => ({ T: [S[1], between(dice, 1, 4)], Pattern: `bij,ik->${dice.pick(['bjk', 'kjb', 'bijk'])}` })),
    (s, t, { Pattern }) => tf.einsum(Pattern, s, t),
  ],
  'linalg.qr': [from(2, 3, (dice) => ({ Full: maybe(dice, dice.oneIn(2)) })), (s, _, { Full }) => tf.linalg.qr(s, Full)],
  avgPool: pooling(2, tf.avgPool),
  maxPool: pooling(2, tf.maxPool),
  avgPool3d: pooling(3, tf.avgPool3d),
  maxPool3d: pooling(3, tf.maxPool3d),
  pool: pooling(2, (s, size, stride, padding) => tf.pool(s, size, 'max', padding, 1, stride)),
  dilation2d: convolving(2, (s, t, stride, padding) => tf.dilation2d(s, tf.ones<tf.Rank.R3>(t.shape.slice(0, 3)), stride, padding), ['valid', 'same']),
  conv1d: convolving(1, tf.conv1d, ['valid', 'same']),
  conv2d: convolving(2, tf.conv2d),
  conv3d: convolving(3, tf.conv3d, ['valid', 'same']),
  depthwiseConv2d: [
    (dice) => {
      const values = windowed(2)(dice);
      return { ...values, N: values.T[2] * values.T[3] };
    },
    convolving(2, tf.depthwiseConv2d)[1],
  ],
  separableConv2d: convolving(2, (s, t, stride, padding) => tf.separableConv2d(s, t, tf.ones<tf.Rank.R4>([1, 1, t.shape[2] * t.shape[3], t.shape[3]]), stride, padding), ['valid', 'same']),
  'image.resizeBilinear': resizing(tf.image.resizeBilinear),
  'image.resizeNearestNeighbor': resizing(tf.image.resizeNearestNeighbor),
  'spectral.rfft': [from(1, 4), (s) => tf.spectral.rfft(s)],
  'spectral.irfft': [from(1, 4), (s) => tf.spectral.irfft(tf.complex(s, s))],
  'signal.frame': [
    (dice) => {
      const [N, stride] = [between(dice, 1, 4), between(dice, 1, 3)];
      return { S: [between(dice, 4, 12)], N, Window: { axes: [0], size: N, stride } };
    },
    (s, _, { N, Window }) => tf.signal.frame(s, N, Window.stride),
  ],
};

/** The shape that a call really gives, or `undefined` if it is not valid. */
function shapeFrom(call: Call[1], values: Values): unknown {
  return tf.tidy(() => {
    try {
      const answer = call(tf.ones(values.S), tf.ones(values.T ?? []), values);
      return Array.isArray(answer) ? answer.map(({ shape }) => shape) : answer.shape;
    } catch {
      return undefined;
    }
  });
}

/** For each valid call that was drawn: the function's name, the values for its type, and the shape that it really gives. */
export function tensorflowCases(seed: number): { name: string; values: object; result: unknown }[] {
  return Object.entries(calls).flatMap(([name, [draw, call]]) =>
    diceFor(seed, DRAWS)
      .map(draw)
      .map((values) => ({ name, values, result: shapeFrom(call, values) }))
      .filter(({ result }) => result !== undefined),
  );
}
