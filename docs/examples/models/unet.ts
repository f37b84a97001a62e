// One step up a UNet: enlarge the coarse features, join them to those that skipped ahead, and mix the two.
import * as tf from '@tensorflow/tfjs-core';
import { bindShapes, type Sym, type Times } from 'rankwise';
import { adopt, type Tensor } from './tensor.js';

function stepUp<B extends number, H extends number, W extends number, C extends number>(
  coarse: Tensor<[B, H, W, Times<C, 2>]>,
  skipped: Tensor<[B, Times<H, 2>, Times<W, 2>, C]>,
  kernels: { enlarge: Tensor<[4, 4, C, Times<C, 2>]>; mix: Tensor<[3, 3, Times<C, 2>, C]> },
): Tensor<[B, Times<H, 2>, Times<W, 2>, C]> {
  const joined = coarse.enlarge(kernels.enlarge).concat(skipped, -1);
  joined.shape; // type: [B, Times<H, 2>, Times<W, 2>, Times<C, 2>]

  // Features that were not enlarged, a mixing without padding, and one that leaves out the skipped features.
  coarse.concat(skipped, -1); // compile error: ProveShape<ConcatShape<
  joined.convolve(kernels.mix, 1, 'valid').add(skipped); // compile error: ProveShape<BroadcastShape<
  coarse.enlarge(kernels.enlarge).convolve(kernels.mix, 1, 'same'); // compile error: is not assignable to parameter

  return joined.convolve(kernels.mix, 1, 'same').map(tf.relu);
}

const load = (...shape: number[]): tf.Tensor => tf.randomNormal(shape, 0, 0.2, 'float32', 1);

// The kernels are checked once, and fix `c` for every later call.
const [enlarge, mix] = [load(4, 4, 3, 6), load(3, 3, 6, 3)];
const model = bindShapes({ enlarge: '4 4 c 2*c', mix: '3 3 2*c c' }, { enlarge: enlarge.shape, mix: mix.shape });
const kernels = { enlarge: adopt(enlarge, model.shapes.enlarge), mix: adopt(mix, model.shapes.mix) };

function run(coarse: tf.Tensor, skipped: tf.Tensor) {
  const { shapes } = bindShapes(
    { coarse: 'b h w 2*c', skipped: 'b 2*h 2*w c' },
    { coarse: coarse.shape, skipped: skipped.shape },
    model.lengths,
  );
  return stepUp(adopt(coarse, shapes.coarse), adopt(skipped, shapes.skipped), kernels);
}

run(load(2, 4, 5, 6), load(2, 8, 10, 3)).shape; // type: [Sym<'b'>, Sym<'2*h'>, Sym<'2*w'>, Sym<'c'>] => [2, 8, 10, 3]
run(load(2, 4, 5, 6), load(2, 9, 10, 3)); // throws: skipped[1] must be 2*h; h is 4 in coarse[1]
