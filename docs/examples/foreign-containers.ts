// Other libraries' arrays, broadcast and dispatched on with their right shapes. None of them iterates over rows.
import * as tf from '@tensorflow/tfjs-core';
import '@tensorflow/tfjs-backend-cpu';
import * as math from 'mathjs';
import { AbstractMatrix, Matrix } from 'ml-matrix';
import ndarray, { type NdArray } from 'ndarray';
import {
  containerTrait,
  dispatch,
  isMatrix,
  isScalar,
  isVector,
  lift,
  scalarTrait,
  shapeOf,
  type View,
  view,
} from 'rankwise';
import { Vector3 } from 'three';

const add = lift((x: number, y: number) => x + y);
const rankName = dispatch('rankName')
  .method([isScalar], () => 'scalar' as const)
  .method([isVector], () => 'vector' as const)
  .method([isMatrix], () => 'matrix' as const);

// ndarray makes a class for each rank and element type, so wrap each array in a view.
const fromNdarray = (array: NdArray<Float64Array>) => view(array.shape, (index) => array.get(...index));
const grid = ndarray(Float64Array.of(1, 2, 3, 4, 5, 6), [2, 3]);

add(fromNdarray(grid), [10, 20, 30]); // => [[11, 22, 33], [14, 25, 36]]
shapeOf(fromNdarray(grid.transpose(1, 0))); // => [3, 2]
rankName(fromNdarray(grid.pick(0))); // => 'vector'

// ml-matrix iterates over [row, column, value]. The trait outranks its iterator.
declare module 'ml-matrix' {
  interface AbstractMatrix {
    [containerTrait](): View<number, [number, number]>;
  }
}
AbstractMatrix.prototype[containerTrait] = function (this: AbstractMatrix) {
  return view([this.rows, this.columns], ([row, column]) => this.get(row, column));
};

add(Matrix.eye(2), [10, 20]); // type: [number, number][] => [[11, 20], [10, 21]]
rankName(Matrix.eye(2)); // type: 'matrix' => 'matrix'

// mathjs too makes new classes, for each `create`. Its matrices iterate over { value, index }.
const fromMathjs = (matrix: math.Matrix): View<number> => view(matrix.size(), (index) => matrix.get(index) as number);

add(fromMathjs(math.matrix([[1], [2]])), [10, 20]); // => [[11, 21], [12, 22]]
rankName(fromMathjs(math.matrix([1, 2]))); // => 'vector'

// A tensor's data is read once, when the view is made.
function fromTensor(tensor: tf.Tensor2D): View<number, [number, number]> {
  const buffer = tensor.bufferSync();
  return view(tensor.shape, (index) => buffer.get(...index));
}

add(fromTensor(tf.ones([1, 2])), 1); // type: number[][] => [[2, 2]]

// three's Vector3 iterates over x, y and z, but here a point is one item.
declare module 'three' {
  interface Vector3 {
    readonly [scalarTrait]: true;
  }
}
Object.defineProperty(Vector3.prototype, scalarTrait, { value: true });

const distance = lift((a: Vector3, b: Vector3) => a.distanceTo(b));
distance([new Vector3(3, 4, 0), new Vector3(0, 0, 2)], new Vector3()); // type: [number, number] => [5, 2]
rankName(new Vector3()); // type: 'scalar' => 'scalar'
