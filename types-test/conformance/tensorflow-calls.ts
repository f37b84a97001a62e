// One call of each function of TensorFlow.js that docs/coverage.md gives a type for.
import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';

tf.enableProdMode();

/** A call on tensors of the shapes `S` and `T`, and the values for its type that differ from the defaults. */
type Call = [call: (s: any, t: any) => tf.Tensor | tf.Tensor[], changes?: object];

const DEFAULTS = { S: [2, 3, 4], T: [3, 1], U: [4], Axis: 1, To: 5, Axes: [2, 0, 1], N: 2, Keep: true };
const VECTORS = { S: [3], T: [4] };
const IMAGES = { S: [1, 8, 6, 4], T: [3, 3, 4, 2], Window: { axes: [1, 2], size: 3, stride: 2 } };
const VOLUMES = { S: [1, 8, 6, 5, 4], T: [3, 3, 3, 4, 2], Window: { axes: [1, 2, 3], size: 3, stride: 2 } };
// prettier-ignore
const WIDTHS: [number, number][] = [[0, 1], [2, 2], [0, 0]];
// prettier-ignore
const UNPADDED = [[0, 0], [0, 0]];

const indices = (x: tf.Tensor) => tf.cast(x, 'int32');
const truths = (x: tf.Tensor) => tf.cast(x, 'bool');
const reducing = (reduce: (x: tf.Tensor, axis: number, keepDims: boolean) => tf.Tensor): Call => [
  (s) => reduce(s, 1, true),
];

const calls: Record<string, Call> = {
  broadcastTo: [(s, t) => tf.broadcastTo(s, t.shape), { S: [3, 1], T: [2, 3, 4] }],
  where: [(s, t) => tf.where(truths(s), t, tf.ones([4]))],
  expandDims: [(s) => tf.expandDims(s, 1)],
  squeeze: [(s) => tf.squeeze(s, [1]), { S: [2, 1, 1], Axes: [1] }],
  reshape: [(s, t) => tf.reshape(s, t.shape), { T: [6, 4] }],
  transpose: [(s) => tf.transpose(s, [2, 0, 1])],
  pad: [(s) => tf.pad(s, WIDTHS), { Widths: WIDTHS }],
  mirrorPad: [(s) => tf.mirrorPad(s, WIDTHS, 'reflect'), { Widths: WIDTHS }],
  tile: [(s, t) => tf.tile(s, t.shape), { T: [3, 1, 2] }],
  concat: [(s, t) => tf.concat([s, t], 1), { T: [2, 5, 4] }],
  stack: [(s, t) => tf.stack([s, t], 1), { T: [2, 3, 4] }],
  split: [(s) => tf.split(s, 2, 2), { Axis: 2 }],
  unstack: [(s) => tf.unstack(s, 1)[0]],
  slice: [(s) => tf.slice(s, [1, 1], [1, 2]), { Pattern: '1:2, 1:3' }],
  stridedSlice: [(s) => tf.stridedSlice(s, [1, 0, 1], [2, 3, 4], [1, 2, 3]), { Pattern: '1:2, 0:3:2, 1:4:3' }],
  gather: [(s, t) => tf.gather(s, indices(t), 1)],
  depthToSpace: [(s) => tf.depthToSpace(s, 2), IMAGES],
  spaceToBatchND: [(s) => tf.spaceToBatchND(s, [2, 2], UNPADDED), IMAGES],
  batchToSpaceND: [(s) => tf.batchToSpaceND(s, [2, 2], UNPADDED), { S: [8, 3, 5, 1] }],
  oneHot: [(s) => tf.oneHot(indices(s), 2)],
  topk: [(s) => tf.topk(s, 2).values],
  multinomial: [(s) => tf.multinomial(s, 2, 1), { S: [3, 4] }],
  diag: [(s) => tf.diag(s)],
  meshgrid: [(s, t) => tf.meshgrid(s, t)[0], VECTORS],
  searchSorted: [(s, t) => tf.searchSorted(s, t), { S: [3, 4] }],
  logSumExp: reducing(tf.logSumExp),
  max: reducing(tf.max),
  mean: reducing(tf.mean),
  min: reducing(tf.min),
  prod: reducing(tf.prod),
  sum: reducing(tf.sum),
  all: [(s) => tf.all(truths(s), 1, true)],
  any: [(s) => tf.any(truths(s), 1, true)],
  moments: [(s) => tf.moments(s, 1, true).mean],
  norm: [(s) => tf.norm(s, 2, 1, true)],
  argMax: [(s) => tf.argMax(s, 1)],
  argMin: [(s) => tf.argMin(s, 1)],
  matMul: [(s, t) => tf.matMul(s, t), { T: [4, 5] }],
  dot: [(s, t) => tf.dot(s, t), { S: [3] }],
  outerProduct: [(s, t) => tf.outerProduct(s, t), VECTORS],
  einsum: [(s, t) => tf.einsum('bij,ik->bjk', s, t), { Pattern: 'bij,ik->bjk' }],
  'linalg.qr': [(s) => tf.linalg.qr(s, true), { S: [4, 3] }],
  avgPool: [(s) => tf.avgPool(s, 3, 2, 'valid'), IMAGES],
  avgPool3d: [(s) => tf.avgPool3d(s, 3, 2, 'valid'), VOLUMES],
  dilation2d: [(s) => tf.dilation2d(s, tf.ones<tf.Rank.R3>([3, 3, 4]), 2, 'valid'), IMAGES],
  maxPool: [(s) => tf.maxPool(s, 3, 2, 'valid'), IMAGES],
  maxPool3d: [(s) => tf.maxPool3d(s, 3, 2, 'valid'), VOLUMES],
  pool: [(s) => tf.pool(s, 3, 'max', 'valid', 1, 2), IMAGES],
  conv1d: [(s, t) => tf.conv1d(s, t, 1, 'valid'), { T: [2, 4, 2], Window: { axes: [1], size: 2 } }],
  conv2d: [(s, t) => tf.conv2d(s, t, 2, 'valid'), IMAGES],
  conv3d: [(s, t) => tf.conv3d(s, t, 2, 'valid'), VOLUMES],
  depthwiseConv2d: [(s, t) => tf.depthwiseConv2d(s, t, 2, 'valid'), { ...IMAGES, N: 8 }],
  separableConv2d: [(s, t) => tf.separableConv2d(s, t, tf.ones<tf.Rank.R4>([1, 1, 8, 2]), 2, 'valid'), IMAGES],
  'image.resizeBilinear': [(s) => tf.image.resizeBilinear(s, [2, 5]), IMAGES],
  'image.resizeNearestNeighbor': [(s) => tf.image.resizeNearestNeighbor(s, [2, 5]), IMAGES],
  'spectral.rfft': [(s) => tf.spectral.rfft(s)],
  'spectral.irfft': [(s) => tf.spectral.irfft(tf.complex(s, s)), { S: [3, 4] }],
  'signal.frame': [(s) => tf.signal.frame(s, 2, 3), { S: [12], Window: { axes: [0], size: 2, stride: 3 } }],
};

/** Each function's name, the values for its type, and the shape that it really gives. */
export function tensorflowCases(): { name: string; values: object; result: unknown }[] {
  return Object.entries(calls).map(([name, [call, changes]]) => {
    const values = { ...DEFAULTS, ...changes };
    const answer = call(tf.ones(values.S), tf.ones(values.T));
    return { name, values, result: Array.isArray(answer) ? answer.map(({ shape }) => shape) : answer.shape };
  });
}
