// LeNet, on a symbolic batch of 28×28 images. Each convolution and pooling shrinks them by the window's rule.
import * as tf from '@tensorflow/tfjs-core';
import { type Sym, sym } from 'rankwise';
import { random } from './tensor.js';

const images = random(1, [sym('b', 2), 28, 28, 1]);

const edges = images.convolve(random(2, [5, 5, 1, 6]), 1, 'same').map(tf.tanh);
edges.shape; // type: [Sym<'b'>, 28, 28, 6] => [2, 28, 28, 6]

const halved = edges.pool(2);
halved.shape; // type: [Sym<'b'>, 14, 14, 6] => [2, 14, 14, 6]

const parts = halved
  .convolve(random(3, [5, 5, 6, 16]), 1, 'valid')
  .map(tf.tanh)
  .pool(2);
parts.shape; // type: [Sym<'b'>, 5, 5, 16] => [2, 5, 5, 16]

const features = parts.reshape([parts.shape[0], -1]);
features.shape; // type: [Sym<'b'>, 400] => [2, 400]

const hidden = features
  .matmul(random(4, [400, 120]))
  .map(tf.tanh)
  .matmul(random(5, [120, 84]))
  .map(tf.tanh);
hidden.matmul(random(6, [84, 10])).map(tf.softmax).shape; // type: [Sym<'b'>, 10] => [2, 10]

// A kernel larger than its image, a kernel with its channels swapped, and a layer sized for other images.
parts.convolve(random(7, [7, 7, 16, 32]), 1, 'valid'); // compile error: a window that spans 7 does not fit a length of 5
halved.convolve(random(8, [5, 5, 16, 6]), 1, 'valid'); // compile error: Type '16' is not assignable to type '6'
features.matmul(random(9, [256, 120])); // compile error: inner lengths 400 and 256 must be equal
