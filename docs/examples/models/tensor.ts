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
  type SwapAxesShape,
  swapAxesShape,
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

// One fault gives one error. No call has the `Refused` arguments, but the compiler gives a call that it refuses the result of
// the first overload, and nothing that is done with an `any` is refused again. As an argument, it leaves `B` at `never`.
type Refused = [never, never, never, never];
type OrAny<B> = B[] extends never[] ? any : unknown;

/** The shape of a convolution of images, `[batch, height, width, channels]`, by a square kernel. */
type Convolved<
  S extends Shape,
  Size extends number,
  Out extends number,
  Stride extends number,
  Padding extends Pad,
> = WithLength<WindowShape<S, { axes: [1, 2]; size: Size; stride: Stride; padding: Padding }>, 3, Out>;
type Pooled<S extends Shape, Size extends number> = WindowShape<S, { axes: [1, 2]; size: Size; stride: Size }>;
type Enlarged<S extends Shape, Out extends number> = WithLength<WindowShape<S, typeof DOUBLING>, 3, Out>;
const DOUBLING = { axes: [1, 2], size: 4, stride: 2, padding: 1, transposed: true } as const;
type Pad = 'valid' | 'same';

// `in out` makes two uses of one length parameter agree. Without it, the compiler infers a union such as `3 | 4`.
export interface Tensor<in out S extends Shape> {
  readonly raw: tf.Tensor;
  readonly shape: S;

  add(...refused: Refused): any;
  add<B extends Shape = never>(
    this: Fitting<S, BroadcastShape<[S, B]>>,
    other: Tensor<B>,
  ): Giving<BroadcastShape<[S, B]>> & OrAny<B>;

  subtract(...refused: Refused): any;
  subtract<B extends Shape = never>(
    this: Fitting<S, BroadcastShape<[S, B]>>,
    other: Tensor<B>,
  ): Giving<BroadcastShape<[S, B]>> & OrAny<B>;

  matmul(...refused: Refused): any;
  matmul<B extends Shape = never>(
    this: Fitting<S, MatmulShape<S, B>>,
    other: Tensor<B>,
  ): Giving<MatmulShape<S, B>> & OrAny<B>;

  reshape(...refused: Refused): any;
  reshape<const To extends Shape>(this: Fitting<S, ReshapeShape<S, To>>, to: To): Giving<ReshapeShape<S, To>>;

  permute(...refused: Refused): any;
  permute<const Axes extends Shape>(this: Fitting<S, PermuteShape<S, Axes>>, axes: Axes): Giving<PermuteShape<S, Axes>>;

  swap(...refused: Refused): any;
  swap<A extends number, B extends number>(
    this: Fitting<S, SwapAxesShape<S, A, B>>,
    a: A,
    b: B,
  ): Giving<SwapAxesShape<S, A, B>>;

  concat(...refused: Refused): any;
  concat<B extends Shape = never, Axis extends number = 0>(
    this: Fitting<S, ConcatShape<[S, B], Axis>>,
    other: Tensor<B>,
    axis: Axis,
  ): Giving<ConcatShape<[S, B], Axis>> & OrAny<B>;

  mean(...refused: Refused): any;
  mean<const Axes extends Shape>(this: Fitting<S, ReduceShape<S, Axes>>, axes: Axes): Giving<ReduceShape<S, Axes>>;

  take(...refused: Refused): any;
  /** The rows at `indices`. */
  take<B extends Shape = never>(
    this: Fitting<S, TakeShape<S, B>>,
    indices: Tensor<B>,
  ): Giving<TakeShape<S, B>> & OrAny<B>;

  convolve(...refused: Refused): any;
  convolve<Size extends number, Out extends number, Stride extends number, Padding extends Pad>(
    this: Fitting<S, Convolved<S, Size, Out, Stride, Padding>>,
    kernel: Tensor<[Size, Size, S[3], Out]>,
    stride: Stride,
    padding: Padding,
  ): Giving<Convolved<S, Size, Out, Stride, Padding>>;

  enlarge(...refused: Refused): any;
  /** A transposed convolution that doubles the height and the width. */
  enlarge<Out extends number>(
    this: Fitting<S, Enlarged<S, Out>>,
    kernel: Tensor<[4, 4, Out, S[3]]>,
  ): Giving<Enlarged<S, Out>>;

  pool(...refused: Refused): any;
  pool<Size extends number>(this: Fitting<S, Pooled<S, Size>>, size: Size): Giving<Pooled<S, Size>>;

  /** The same tensor, with other names for its lengths. The run time checks that they are the same. */
  expect<const To extends number[]>(shape: To): Tensor<To>;
  /** Any function that keeps the shape, such as `tf.relu` or `tf.softmax`. */
  map(apply: (raw: tf.Tensor) => tf.Tensor): Tensor<S>;
  scale(factor: number): Tensor<S>;
  /** Each line along the last axis, with a mean of 0 and a variance of 1. */
  normalize(): Tensor<S>;
}

/** A `Tensor` at run time. It throws unless the rule has given the real shape. */
class Checked implements Record<keyof Tensor<[]>, unknown> {
  readonly raw: tf.Tensor;
  readonly shape: Shape;

  constructor(raw: tf.Tensor, expected: Shape) {
    if (String(raw.shape) !== String(expected))
      throw new Error(`expected [${expected.join()}], not [${raw.shape.join()}]`);
    this.raw = raw;
    this.shape = raw.shape;
  }

  add(other: Checked): Checked {
    return new Checked(tf.add(this.raw, other.raw), broadcastShape([this.shape, other.shape]));
  }

  subtract(other: Checked): Checked {
    return new Checked(tf.sub(this.raw, other.raw), broadcastShape([this.shape, other.shape]));
  }

  matmul(other: Checked): Checked {
    return new Checked(tf.matMul(this.raw, other.raw), matmulShape(this.shape, other.shape));
  }

  reshape(to: Shape): Checked {
    return new Checked(tf.reshape(this.raw, [...to]), reshapeShape(this.shape, to));
  }

  permute(axes: Shape): Checked {
    return new Checked(tf.transpose(this.raw, [...axes]), permuteShape(this.shape, axes));
  }

  swap(a: number, b: number): Checked {
    return this.permute(swapAxesShape([...this.shape.keys()], a, b));
  }

  concat(other: Checked, axis: number): Checked {
    return new Checked(tf.concat([this.raw, other.raw], axis), concatShape([this.shape, other.shape], axis));
  }

  mean(axes: Shape): Checked {
    return new Checked(tf.mean(this.raw, [...axes]), reduceShape(this.shape, axes));
  }

  take(indices: Checked): Checked {
    return new Checked(tf.gather(this.raw, tf.cast(indices.raw, 'int32')), takeShape(this.shape, indices.shape));
  }

  convolve(kernel: Checked, stride: number, padding: Pad): Checked {
    const [size = 1, , , out = 1] = kernel.shape;
    const slid = windowShape(this.shape, { axes: [1, 2], size, stride, padding });
    return new Checked(tf.conv2d(asImages(this.raw), asImages(kernel.raw), stride, padding), withLength(slid, 3, out));
  }

  enlarge(kernel: Checked): Checked {
    const [, , out = 1] = kernel.shape;
    const [batch, height, width] = windowShape(this.shape, DOUBLING);
    const to: [number, number, number, number] = [batch, height, width, out];
    return new Checked(tf.conv2dTranspose(asImages(this.raw), asImages(kernel.raw), to, 2, 1), to);
  }

  pool(size: number): Checked {
    const slid = windowShape(this.shape, { axes: [1, 2], size, stride: size });
    return new Checked(tf.maxPool(asImages(this.raw), size, size, 'valid'), slid);
  }

  expect(shape: Shape): Checked {
    return new Checked(this.raw, shape);
  }

  map(apply: (raw: tf.Tensor) => tf.Tensor): Checked {
    return new Checked(apply(this.raw), this.shape);
  }

  scale(factor: number): Checked {
    return this.map((raw) => tf.mul(raw, factor));
  }

  normalize(): Checked {
    const { mean, variance } = tf.moments(this.raw, -1, true);
    return this.map((raw) => tf.div(tf.sub(raw, mean), tf.sqrt(tf.add(variance, 1e-5))));
  }
}

function asImages(raw: tf.Tensor): tf.Tensor4D {
  const [batch = 1, height = 1, width = 1, channels = 1] = raw.shape;
  return tf.reshape(raw, [batch, height, width, channels]);
}

/** A tensor under a shape that it must have, such as one that `bindShapes` has checked. */
export function adopt<S extends Shape>(raw: tf.Tensor, shape: S): Tensor<S> {
  // The facade's one cast, where a value meets its computed type.
  return new Checked(raw, shape) as unknown as Tensor<S>;
}

/** Seeded random weights. */
export function random<const S extends number[]>(seed: number, shape: S): Tensor<S> {
  return adopt(tf.randomNormal(shape, 0, 0.2, 'float32', seed), shape);
}

/** A tensor of these elements, row by row. */
export function filled<const S extends number[]>(shape: S, elements: number[]): Tensor<S> {
  return adopt(tf.tensor(elements, shape), shape);
}

/** Zeros, as in a mask that hides nothing. */
export function zeros<const S extends number[]>(shape: S): Tensor<S> {
  return adopt(tf.zeros(shape), shape);
}
