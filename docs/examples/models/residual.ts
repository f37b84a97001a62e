// A residual block keeps a symbolic height and width, so its output can be added to its input.
import * as tf from '@tensorflow/tfjs-core';
import { type Sym, sym, times } from 'rankwise';
import { random, type Tensor } from './tensor.js';

function residual<B extends number, H extends number, W extends number, C extends number>(
  x: Tensor<[B, H, W, C]>,
  kernel: Tensor<[3, 3, C, C]>,
): Tensor<[B, H, W, C]> {
  const inner = x.convolve(kernel, 1, 'same').map(tf.relu);
  return inner.convolve(kernel, 1, 'same').add(x).map(tf.relu);
}

const [b, h, w] = [sym('b', 2), sym('h', 6), sym('w', 4)];
const kernel = random(1, [3, 3, 8, 8]);
const images = random(2, [b, h, w, 8]);
residual(images, kernel).shape; // type: [Sym<'b'>, Sym<'h'>, Sym<'w'>, 8] => [2, 6, 4, 8]

// A stride of 2 halves a length that is known to be even.
const large = random(3, [b, times(h, 2), times(w, 2), 8]);
large.convolve(kernel, 2, 'same').add(images).shape; // type: [Sym<'b'>, Sym<'h'>, Sym<'w'>, 8] => [2, 6, 4, 8]

// Forgotten padding, swapped axes, and a kernel larger than its image.
images.convolve(kernel, 1, 'valid').add(images); // compile error: cannot broadcast [b, h-2, w-2, 8] with [b, h, w, 8]
images.permute([0, 2, 1, 3]).add(images); // compile error: cannot broadcast [b, w, h, 8] with [b, h, w, 8]
random(4, [b, 2, w, 8]).convolve(kernel, 1, 'valid'); // compile error: a window that spans 3 does not fit a length of 2
