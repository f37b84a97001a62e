// A vision transformer's patch embedding, generic in the batch and in the grid of 4×4 patches.
import { type Plus, plus, type Sym, sym, type Times, times } from 'rankwise';
import { random, type Tensor, zeros } from './tensor.js';

function embed<B extends number, Rows extends number, Columns extends number>(
  images: Tensor<[B, Times<Rows, 4>, Times<Columns, 4>, 3]>,
  rows: Rows,
  columns: Columns,
): Tensor<[B, Plus<Times<Rows, Columns>, 1>, 16]> {
  const b = images.shape[0];
  const grid = images.reshape([b, rows, 4, columns, 4, 3]).permute([0, 1, 3, 2, 4, 5]);
  const patches = grid.reshape([b, -1, 48]).matmul(random(1, [48, 16]));
  const tokens = zeros([b, 1, 16]).concat(patches, 1);

  // A wrong patch size, and positions that leave out the class token.
  images.reshape([b, rows, 5, columns, 5, 3]); // compile error: ProveShape<ReshapeShape<
  tokens.add(random(2, [times(rows, columns), 16])); // compile error: ProveShape<BroadcastShape<

  return tokens.add(random(2, [plus(times(rows, columns), 1), 16]));
}

embed(random(3, [2, 8, 12, 3]), 2, 3).shape; // type: [2, 7, 16] => [2, 7, 16]

const [b, h, w] = [sym('b', 2), sym('h', 3), sym('w', 2)];
const images = random(4, [b, times(h, 4), times(w, 4), 3]);
embed(images, h, w).shape; // type: [Sym<'b'>, Sym<'h*w+1'>, 16] => [2, 7, 16]

// A convolution whose stride is its size cuts the same patches.
images.convolve(random(5, [4, 4, 3, 16]), 4, 'valid').reshape([b, -1, 16]).shape; // type: [Sym<'b'>, Sym<'h*w'>, 16] => [2, 6, 16]

// Swapped axes, and a patch larger than its image.
embed(images, w, h); // compile error: is not assignable to parameter
random(6, [b, 2, 2, 3]).convolve(random(5, [4, 4, 3, 16]), 4, 'valid'); // compile error: a window that spans 4 does not fit
