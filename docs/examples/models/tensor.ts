// A shape-typed facade over TensorFlow.js, shared by the models. Each method names its shape rule twice: as a type, for
// the compiler, and as a function, whose answer is compared with the shape that TensorFlow.js really gives.
import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import {
  type BroadcastShape,
  broadcastShape,
  type CheckedShape,
  type ConcatShape,
  concatShape,
  type MatmulShape,
  matmulShape,
  type PermuteShape,
  permuteShape,
  type ProveShape,
  type ReduceShape,
  reduceShape,
  type ReshapeShape,
  reshapeShape,
  type Shape,
  type TakeShape,
  takeShape,
  type WindowShape,
  windowShape,
  type WithLength,
  withLength,
} from 'rankwise';

// Production mode keeps TensorFlow.js from printing advice.
tf.enableProdMode();
await tf.setBackend('cpu');

// `ProveShape` refuses a call unless its shapes are sure to fit. `CheckedShape` keeps a mismatch in sight.
type Fitting<S extends Shape, Result> = Tensor<S> & ProveShape<Result>;
type Giving<Result> = Tensor<CheckedShape<Result>>;

/** The shape of a convolution of images, `[batch, height, width, channels]`, by a square kernel. */
type Convolved<
  S extends Shape,
  Size extends number,
  Out extends number,
  Stride extends number,
  Padding extends Pad,
> = WithLength<WindowShape<S, { axes: [1, 2]; size: Size; stride: Stride; padding: Padding }>, 3, Out>;
type Pooled<S extends Shape, Size extends number> = WindowShape<S, { axes: [1, 2]; size: Size; stride: Size }>;
type Pad = 'valid' | 'same';

// `in out` makes two uses of one length parameter agree. Without it, the compiler infers a union such as `3 | 4`.
export class Tensor<in out S extends Shape> {
  readonly raw: tf.Tensor;
  readonly shape: S;

  constructor(raw: tf.Tensor, expected: Shape) {
    if (String(raw.shape) !== String(expected))
      throw new Error(`expected [${expected.join()}], not [${raw.shape.join()}]`);
    this.raw = raw;
    // The facade's one cast, where a value meets its computed type.
    this.shape = raw.shape as Shape as S;
  }

  add<B extends Shape>(this: Fitting<S, BroadcastShape<[S, B]>>, other: Tensor<B>): Giving<BroadcastShape<[S, B]>> {
    return new Tensor(tf.add(this.raw, other.raw), broadcastShape([this.shape, other.shape]));
  }

  subtract<B extends Shape>(
    this: Fitting<S, BroadcastShape<[S, B]>>,
    other: Tensor<B>,
  ): Giving<BroadcastShape<[S, B]>> {
    return new Tensor(tf.sub(this.raw, other.raw), broadcastShape([this.shape, other.shape]));
  }

  matmul<B extends Shape>(this: Fitting<S, MatmulShape<S, B>>, other: Tensor<B>): Giving<MatmulShape<S, B>> {
    return new Tensor(tf.matMul(this.raw, other.raw), matmulShape(this.shape, other.shape));
  }

  reshape<const To extends Shape>(this: Fitting<S, ReshapeShape<S, To>>, to: To): Giving<ReshapeShape<S, To>> {
    return new Tensor(tf.reshape(this.raw, [...to]), reshapeShape(this.shape, to));
  }

  permute<const Axes extends Shape>(
    this: Fitting<S, PermuteShape<S, Axes>>,
    axes: Axes,
  ): Giving<PermuteShape<S, Axes>> {
    return new Tensor(tf.transpose(this.raw, [...axes]), permuteShape(this.shape, axes));
  }

  concat<B extends Shape, Axis extends number>(
    this: Fitting<S, ConcatShape<[S, B], Axis>>,
    other: Tensor<B>,
    axis: Axis,
  ): Giving<ConcatShape<[S, B], Axis>> {
    const expected = concatShape([this.shape, other.shape], axis);
    return new Tensor(tf.concat([this.raw, other.raw], axis), expected);
  }

  mean<const Axes extends Shape>(this: Fitting<S, ReduceShape<S, Axes>>, axes: Axes): Giving<ReduceShape<S, Axes>> {
    return new Tensor(tf.mean(this.raw, [...axes]), reduceShape(this.shape, axes));
  }

  /** The rows at `indices`. */
  take<Indices extends Shape>(
    this: Fitting<S, TakeShape<S, Indices>>,
    indices: Tensor<Indices>,
  ): Giving<TakeShape<S, Indices>> {
    const rows = tf.gather(this.raw, tf.cast(indices.raw, 'int32'));
    return new Tensor(rows, takeShape(this.shape, indices.shape));
  }

  convolve<Size extends number, Out extends number, Stride extends number, Padding extends Pad>(
    this: Fitting<S, Convolved<S, Size, Out, Stride, Padding>>,
    kernel: Tensor<[Size, Size, S[3], Out]>,
    stride: Stride,
    padding: Padding,
  ): Giving<Convolved<S, Size, Out, Stride, Padding>> {
    const [size, , , out] = kernel.shape;
    const slid = windowShape(this.shape, { axes: [1, 2], size, stride, padding });
    return new Tensor(tf.conv2d(asImages(this.raw), asImages(kernel.raw), stride, padding), withLength(slid, 3, out));
  }

  pool<Size extends number>(this: Fitting<S, Pooled<S, Size>>, size: Size): Giving<Pooled<S, Size>> {
    const slid = windowShape(this.shape, { axes: [1, 2], size, stride: size });
    return new Tensor(tf.maxPool(asImages(this.raw), size, size, 'valid'), slid);
  }

  /** The same tensor, with other names for its lengths. The run time checks that they are the same. */
  expect<const To extends number[]>(shape: To): Tensor<To> {
    return new Tensor(this.raw, shape);
  }

  /** Any function that keeps the shape, such as `tf.relu` or `tf.softmax`. */
  map(apply: (raw: tf.Tensor) => tf.Tensor): Tensor<S> {
    return new Tensor(apply(this.raw), this.shape);
  }

  scale(factor: number): Tensor<S> {
    return this.map((raw) => tf.mul(raw, factor));
  }

  /** Each line along the last axis, with a mean of 0 and a variance of 1. */
  normalize(): Tensor<S> {
    const { mean, variance } = tf.moments(this.raw, -1, true);
    return this.map((raw) => tf.div(tf.sub(raw, mean), tf.sqrt(tf.add(variance, 1e-5))));
  }
}

function asImages(raw: tf.Tensor): tf.Tensor4D {
  const [batch = 1, height = 1, width = 1, channels = 1] = raw.shape;
  return tf.reshape(raw, [batch, height, width, channels]);
}

/** Seeded random weights. */
export function random<const S extends number[]>(seed: number, shape: S): Tensor<S> {
  return new Tensor(tf.randomNormal(shape, 0, 0.2, 'float32', seed), shape);
}

/** A tensor of these elements, row by row. */
export function filled<const S extends number[]>(shape: S, elements: number[]): Tensor<S> {
  return new Tensor(tf.tensor(elements, shape), shape);
}

/** Zeros, as in a mask that hides nothing. */
export function zeros<const S extends number[]>(shape: S): Tensor<S> {
  return new Tensor(tf.zeros(shape), shape);
}
