// A GPT-2 block decodes one token at a time, with a cache of keys and values. The batch `b` and the time `t` are symbols.
import * as tf from '@tensorflow/tfjs-core';
import { plus, type Sym, sym } from 'rankwise';
import { filled, random, type Tensor, zeros } from './tensor.js';

type B = Sym<'b'>;

/** The keys and values of the tokens so far, in 4 heads of 8. */
interface Cache<Time extends number> {
  keys: Tensor<[B, 4, Time, 8]>;
  values: Tensor<[B, 4, Time, 8]>;
}

const b = sym('b', 2);
const embeddings = random(1, [50, 32]);
const weights = {
  query: random(2, [32, 32]),
  key: random(3, [32, 32]),
  value: random(4, [32, 32]),
  out: random(5, [32, 32]),
  up: random(6, [32, 128]),
  down: random(7, [128, 32]),
};

const gelu = (x: tf.Tensor): tf.Tensor => tf.mul(x, tf.sigmoid(tf.mul(x, 1.702)));
const heads = (x: Tensor<[B, 1, 32]>): Tensor<[B, 4, 1, 8]> => x.reshape([b, 1, 4, -1]).permute([0, 2, 1, 3]);

function decode(token: Tensor<[B, 1]>, cache: Cache<Sym<'t'>>): { logits: Tensor<[B, 50]>; cache: Cache<Sym<'t+1'>> } {
  const t = cache.keys.shape[2];
  const x = embeddings.take(token);
  const normed = x.normalize();
  const query = heads(normed.matmul(weights.query));
  const keys = cache.keys.concat(heads(normed.matmul(weights.key)), 2);
  const values = cache.values.concat(heads(normed.matmul(weights.value)), 2);
  keys.shape; // type: [B, 4, Sym<'t+1'>, 8]

  const scores = query.matmul(keys.permute([0, 1, 3, 2])).scale(1 / Math.sqrt(8));
  scores.shape; // type: [B, 4, 1, Sym<'t+1'>]
  const attention = scores.add(zeros([1, plus(t, 1)])).map(tf.softmax);

  // Swapped axes, a mask of the length before this token, the cache before it, and a wrong head count.
  query.matmul(keys.permute([0, 3, 1, 2])); // compile error: cannot multiply [b, 4, 1, 8] by [b, 8, 4, t+1]
  scores.add(zeros([1, t])); // compile error: cannot broadcast [b, 4, 1, t+1] with [1, t]
  attention.matmul(cache.values); // compile error: inner lengths t+1 and t must be equal
  normed.reshape([b, 1, 5, -1]); // compile error: cannot reshape [b, 1, 32] to [b, 1, 5, -1]

  const mixed = attention.matmul(values).permute([0, 2, 1, 3]).reshape([b, 1, 32]);
  const attended = x.add(mixed.matmul(weights.out));
  const output = attended.add(attended.normalize().matmul(weights.up).map(gelu).matmul(weights.down));
  const logits = output.reshape([-1, 32]).matmul(embeddings.permute([1, 0]));
  return { logits, cache: { keys, values } };
}

/** One step's `t+1` is the next step's `t`. */
function advance({ keys, values }: Cache<Sym<'t+1'>>): Cache<Sym<'t'>> {
  const t = sym('t', keys.shape[2]);
  return { keys: keys.expect([b, 4, t, 8]), values: values.expect([b, 4, t, 8]) };
}

const prompt = sym('t', 3);
let cache: Cache<Sym<'t'>> = { keys: random(8, [b, 4, prompt, 8]), values: random(9, [b, 4, prompt, 8]) };

const first = decode(filled([b, 1], [7, 11]), cache);
first.logits.shape; // type: [B, 50] => [2, 50]
first.cache.keys.shape; // type: [B, 4, Sym<'t+1'>, 8] => [2, 4, 4, 8]

for (const token of [7, 3, 5]) cache = advance(decode(filled([b, 1], [token, token]), cache).cache);
cache.keys.shape; // type: [B, 4, Sym<'t'>, 8] => [2, 4, 6, 8]
