// A thin shape-typed facade over TensorFlow.js runs a block of multi-head attention. Each `shape` below is the one
// that TensorFlow.js reports, and each type is the one that the compiler computed.
import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import {
  type BroadcastShape,
  type Dim,
  dim,
  type MatmulShape,
  type PermuteShape,
  type ReduceShape,
  type RequireShape,
  type ReshapeShape,
  type ResolvedShape,
  type Shape,
} from 'rankwise';

// Production mode keeps TensorFlow.js from printing advice.
tf.enableProdMode();
await tf.setBackend('cpu');

type Checked<Result> = Tensor<ResolvedShape<Result>>;

class Tensor<S extends Shape> {
  readonly raw: tf.Tensor;
  readonly shape: S;

  constructor(raw: tf.Tensor) {
    this.raw = raw;
    // The facade's one cast: the algebra's answer is taken to be the library's.
    this.shape = raw.shape as Shape as S;
  }

  add<B extends Shape>(other: Tensor<B> & RequireShape<BroadcastShape<[S, B]>>): Checked<BroadcastShape<[S, B]>> {
    return new Tensor(tf.add(this.raw, other.raw));
  }

  matmul<B extends Shape>(other: Tensor<B> & RequireShape<MatmulShape<S, B>>): Checked<MatmulShape<S, B>> {
    return new Tensor(tf.matMul(this.raw, other.raw));
  }

  reshape<const To extends Shape>(to: To & RequireShape<ReshapeShape<S, To>>): Checked<ReshapeShape<S, To>> {
    return new Tensor(tf.reshape(this.raw, [...to]));
  }

  permute<const Axes extends Shape>(axes: Axes & RequireShape<PermuteShape<S, Axes>>): Checked<PermuteShape<S, Axes>> {
    return new Tensor(tf.transpose(this.raw, [...axes]));
  }

  mean<Axis extends number>(axis: Axis & RequireShape<ReduceShape<S, Axis>>): Checked<ReduceShape<S, Axis>> {
    return new Tensor(tf.mean(this.raw, axis));
  }

  scale(factor: number): Tensor<S> {
    return new Tensor(tf.mul(this.raw, factor));
  }

  softmax(): Tensor<S> {
    return new Tensor(tf.softmax(this.raw));
  }
}

function random<const S extends number[]>(seed: number, shape: S): Tensor<S> {
  return new Tensor(tf.randomNormal(shape, 0, 0.2, 'float32', seed));
}

// Sequences of 6 tokens with 32 features, in 4 heads of 8. The batch size is known only at run time.
const batch = dim('batch', 3);
const tokens = random(1, [batch, 6, 32]);
tokens.shape; // type: [Dim<'batch'>, 6, 32] => [3, 6, 32]

const projected = tokens.matmul(random(2, [32, 32]));
projected.shape; // type: [Dim<'batch'>, 6, 32] => [3, 6, 32]

const split = projected.reshape([batch, 6, 4, 8]);
split.shape; // type: [Dim<'batch'>, 6, 4, 8] => [3, 6, 4, 8]

const queries = split.permute([0, 2, 1, 3]);
queries.shape; // type: [Dim<'batch'>, 4, 6, 8] => [3, 4, 6, 8]

function heads(x: Tensor<[Dim<'batch'>, 6, 32]>, weights: Tensor<[32, 32]>) {
  return x.matmul(weights).reshape([batch, 6, 4, 8]).permute([0, 2, 1, 3]);
}

const keys = heads(tokens, random(3, [32, 32]));
keys.shape; // type: [Dim<'batch'>, 4, 6, 8] => [3, 4, 6, 8]

const values = heads(tokens, random(4, [32, 32]));
values.shape; // type: [Dim<'batch'>, 4, 6, 8] => [3, 4, 6, 8]

// The keys need their last two axes swapped. Leaving them, or swapping the wrong two, does not compile.
queries.matmul(keys); // compile error: cannot multiply [batch, 4, 6, 8] by [batch, 4, 6, 8]
queries.matmul(keys.permute([0, 3, 2, 1])); // compile error: cannot multiply [batch, 4, 6, 8] by [batch, 8, 6, 4]

const scores = queries.matmul(keys.permute([0, 1, 3, 2]));
scores.shape; // type: [Dim<'batch'>, 4, 6, 6] => [3, 4, 6, 6]

const attention = scores.scale(1 / Math.sqrt(8)).softmax();
attention.shape; // type: [Dim<'batch'>, 4, 6, 6] => [3, 4, 6, 6]

const mixed = attention.matmul(values);
mixed.shape; // type: [Dim<'batch'>, 4, 6, 8] => [3, 4, 6, 8]

const merged = mixed.permute([0, 2, 1, 3]).reshape([batch, 6, 32]);
merged.shape; // type: [Dim<'batch'>, 6, 32] => [3, 6, 32]

const bias = random(6, [32]);
const output = merged.matmul(random(5, [32, 32])).add(bias);
output.shape; // type: [Dim<'batch'>, 6, 32] => [3, 6, 32]

const pooled = output.add(tokens).mean(1);
pooled.shape; // type: [Dim<'batch'>, 32] => [3, 32]
