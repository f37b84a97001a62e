// A transformer block for any batch rank, width and number of heads, entered with tensors whose shapes are plain `number[]`.
import * as tf from '@tensorflow/tfjs-core';
import {
  bindShapes,
  type Divide,
  divide,
  lengthAt,
  reduceShape,
  type Shape,
  type Sym,
  sym,
  type Times,
} from 'rankwise';
import { adopt, type Tensor } from './tensor.js';

interface Weights<C extends number> {
  query: Tensor<[C, C]>;
  key: Tensor<[C, C]>;
  value: Tensor<[C, C]>;
  up: Tensor<[C, Times<C, 4>]>;
  down: Tensor<[Times<C, 4>, C]>;
}

function block<Batch extends Shape, T extends number, C extends number, H extends number>(
  x: Tensor<[...Batch, T, C]>,
  weights: Weights<C>,
  heads: H,
): Tensor<[...Batch, T, C]> {
  const rows = reduceShape(x.shape, -1);
  const size = divide(lengthAt(x.shape, -1), heads);
  const project = (w: Tensor<[C, C]>): Tensor<[...Batch, H, T, Divide<C, H>]> =>
    x
      .normalize()
      .matmul(w)
      .reshape([...rows, heads, size])
      .swap(-3, -2);

  const queries = project(weights.query);
  const keys = project(weights.key);
  const attention: Tensor<[...Batch, H, T, T]> = queries
    .matmul(keys.swap(-1, -2))
    .scale(1 / Math.sqrt(size))
    .map(tf.softmax);
  const mixed = attention
    .matmul(project(weights.value))
    .swap(-3, -2)
    .reshape([...rows, -1]);

  // A forgotten transpose, heads that are merged without being moved back, and the layers in the wrong order.
  // Each is one error, however far its result is carried.
  x.add(queries.matmul(keys).map(tf.softmax).matmul(keys).swap(-3, -2).reshape(x.shape)); // compile error: MatmulShape<[...Batch, H, T, Divide<C, H>], [...Batch, H, T, Divide<C, H>]>
  x.add(attention.matmul(keys)); // compile error: BroadcastShape<[[...Batch, T, C], [...Batch, H, T, Divide<C, H>]]
  x.matmul(weights.down).matmul(weights.up); // compile error: MatmulShape<[...Batch, T, C], [Times<C, 4>, C]>

  const attended = x.add(mixed);
  return attended.add(attended.normalize().matmul(weights.up).map(tf.relu).matmul(weights.down));
}

/** The way in. It throws unless the input and the weights agree on the width, and the heads divide that. */
function run(input: tf.Tensor, [query, key, value, up, down]: Checkpoint, heads: number) {
  const { shapes } = bindShapes(
    { input: '... t c', query: 'c c', key: 'c c', value: 'c c', up: 'c 4*c', down: '4*c c' },
    { input: input.shape, query: query.shape, key: key.shape, value: value.shape, up: up.shape, down: down.shape },
  );
  const weights = {
    query: adopt(query, shapes.query),
    key: adopt(key, shapes.key),
    value: adopt(value, shapes.value),
    up: adopt(up, shapes.up),
    down: adopt(down, shapes.down),
  };
  return block(adopt(input, shapes.input), weights, sym('h', heads));
}

type Checkpoint = [query: tf.Tensor, key: tf.Tensor, value: tf.Tensor, up: tf.Tensor, down: tf.Tensor];
const load = (...shape: number[]): tf.Tensor => tf.randomNormal(shape, 0, 0.2, 'float32', 1);
const checkpoint: Checkpoint = [load(12, 12), load(12, 12), load(12, 12), load(12, 48), load(48, 12)];

run(load(5, 12), checkpoint, 4).shape; // type: [...number[], Sym<'t'>, Sym<'c'>] => [5, 12]
run(load(2, 3, 5, 12), checkpoint, 3).shape; // => [2, 3, 5, 12]
run(load(2, 5, 16), checkpoint, 4); // throws: query[0] must be c; c is 16 in input[2]
run(load(2, 5, 12), checkpoint, 5); // throws: cannot divide 12 by 5 exactly
