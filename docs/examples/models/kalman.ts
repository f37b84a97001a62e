// A Kalman filter, generic in the sizes of its state, `N`, and of its measurement, `M`.
import * as tf from '@tensorflow/tfjs-core';
import { filled, type Tensor } from './tensor.js';

interface Estimate<N extends number> {
  state: Tensor<[N, 1]>;
  covariance: Tensor<[N, N]>;
}

interface Model<N extends number, M extends number> {
  transition: Tensor<[N, N]>;
  observation: Tensor<[M, N]>;
  processNoise: Tensor<[N, N]>;
  sensorNoise: Tensor<[M, M]>;
}

const transposed = <R extends number, C extends number>(x: Tensor<[R, C]>): Tensor<[C, R]> => x.permute([1, 0]);

/** The inverse by Newton's iteration, since TensorFlow.js has none. */
function inverse<N extends number>(x: Tensor<[N, N]>): Tensor<[N, N]> {
  let guess = transposed(x).scale(1 / tf.sum(tf.square(x.raw)).dataSync()[0]!);
  for (let round = 0; round < 20; round++) guess = guess.scale(2).subtract(guess.matmul(x).matmul(guess));
  return guess;
}

function step<N extends number, M extends number>(
  { transition, observation, processNoise, sensorNoise }: Model<N, M>,
  last: Estimate<N>,
  measured: Tensor<[M, 1]>,
): Estimate<N> {
  const state = transition.matmul(last.state);
  const covariance = transition.matmul(last.covariance).matmul(transposed(transition)).add(processNoise);
  const cross = covariance.matmul(transposed(observation));
  const gain = cross.matmul(inverse(observation.matmul(cross).add(sensorNoise)));
  gain.shape; // type: [N, M]

  // A forgotten transpose, and the wrong noise.
  covariance.matmul(observation); // compile error: ProveShape<MatmulShape<[N, N], [M, N]>>
  covariance.add(sensorNoise); // compile error: ProveShape<BroadcastShape<[[N, N], [M, M]]

  return {
    state: state.add(gain.matmul(measured.subtract(observation.matmul(state)))),
    covariance: covariance.subtract(gain.matmul(observation).matmul(covariance)),
  };
}

// A cart has a position and a speed. Only its position is measured, and it moves by 2 at each step.
const cart = {
  transition: filled([2, 2], [1, 1, 0, 1]),
  observation: filled([1, 2], [1, 0]),
  processNoise: filled([2, 2], [0.01, 0, 0, 0.01]),
  sensorNoise: filled([1, 1], [0.1]),
};

let estimate: Estimate<2> = { state: filled([2, 1], [0, 0]), covariance: filled([2, 2], [10, 0, 0, 10]) };
for (const position of [2, 4, 6, 8, 10]) estimate = step(cart, estimate, filled([1, 1], [position]));

estimate.state.shape; // type: [2, 1] => [2, 1]
Array.from(estimate.state.raw.dataSync(), Math.round); // => [10, 2]
step(cart, estimate, filled([2, 1], [12, 2])); // compile error: is not assignable to parameter
