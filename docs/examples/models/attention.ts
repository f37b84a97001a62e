// Attention with a key-value cache, generic in batch, length, heads and head size. A fault is an error on its own line.
import * as tf from '@tensorflow/tfjs-core';
import { type Plus, plus, sym, type Times } from 'rankwise';
import { random, type Tensor, zeros } from './tensor.js';

function attend<B extends number, L extends number, Past extends number, H extends number, D extends number>(
  x: Tensor<[B, L, Times<H, D>]>,
  cache: { keys: Tensor<[B, H, Past, D]>; values: Tensor<[B, H, Past, D]> },
  weights: Record<'query' | 'key' | 'value', Tensor<[Times<H, D>, Times<H, D>]>>,
): { output: Tensor<[B, L, Times<H, D>]>; keys: Tensor<[B, H, Plus<Past, L>, D]> } {
  const [b, h, past, d] = cache.keys.shape;
  const l = x.shape[1];
  const heads = (w: typeof weights.query): Tensor<[B, H, L, D]> =>
    x.matmul(w).reshape([b, l, h, d]).permute([0, 2, 1, 3]);

  const queries = heads(weights.query);
  const keys = cache.keys.concat(heads(weights.key), 2);
  const values = cache.values.concat(heads(weights.value), 2);
  const scores = queries.matmul(keys.permute([0, 1, 3, 2])).scale(1 / Math.sqrt(d));
  const attention = scores.add(zeros([l, plus(l, past)])).map(tf.softmax);
  attention.shape; // type: [B, H, L, Plus<Past, L>]

  // Swapped axes, a stale mask, and a wrong head count.
  queries.matmul(keys); // compile error: ProveShape<MatmulShape<[B, H, L, D], [B, H, Plus<Past, L>, D]>>
  scores.add(zeros([l, past])); // compile error: ProveShape<BroadcastShape<[[B, H, L, Plus<Past, L>], [L, Past]]
  x.reshape([b, l, 4, d]); // compile error: ProveShape<ReshapeShape<[B, L, Times<H, D>], readonly [B, L, 4, D]>>

  const output = attention.matmul(values).permute([0, 2, 1, 3]).reshape([b, l, -1]);
  return { output, keys };
}

const weights = { query: random(1, [32, 32]), key: random(2, [32, 32]), value: random(3, [32, 32]) };

const fixed = attend(
  random(4, [2, 5, 32]),
  { keys: random(5, [2, 4, 7, 8]), values: random(6, [2, 4, 7, 8]) },
  weights,
);
fixed.output.shape; // type: [2, 5, 32] => [2, 5, 32]
fixed.keys.shape; // type: [2, 4, 12, 8] => [2, 4, 12, 8]

const [b, t] = [sym('b', 3), sym('t', 6)];
const cache = { keys: random(7, [b, 4, t, 8]), values: random(8, [b, 4, t, 8]) };
attend(random(9, [b, 1, 32]), cache, weights).keys.shape; // type: [typeof b, 4, Plus<typeof t, 1>, 8] => [3, 4, 7, 8]
attend(random(9, [b, 1, 48]), cache, weights); // compile error: Type '48' is not assignable to type '32'

/** Merges the heads of any batch. */
const merge = <B extends number>(x: Tensor<[B, 4, 16]>): Tensor<[B, 64]> => x.reshape([-1, 64]);
merge(random(10, [b, 4, 16])).shape; // type: [typeof b, 64] => [3, 64]
