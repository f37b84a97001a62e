import { anything, arrayOf, dispatch, DispatchError, isCallable, isIterable, rest, view } from 'rankwise';
import { expect, test } from 'vitest';

class Shape {}
class Circle extends Shape {}
const run = () => 0;

function errorOf(fn: Function, ...args: unknown[]): string {
  try {
    return `returned ${String(fn(...args))}`;
  } catch (error) {
    return error instanceof DispatchError ? `${error.code}: ${error.message}` : `threw ${String(error)}`;
  }
}

test('no method: the three nearest come first', () => {
  const scale = dispatch('scale')
    .method([], run)
    .method([Date, Date], run)
    .method([Circle, Number, Number], run)
    .method([Shape, Number], run)
    .method([Shape, String, rest(Number)], run);
  expect(errorOf(scale, new Circle(), true)).toBe(
    'NO_METHOD: scale(Circle, boolean) has no method; nearest: [Shape, Number], [Shape, String, rest(Number)], ' +
      '[Date, Date]; add one, or change the arguments',
  );
});

test('arguments are shown by kind and shape, not by contents', () => {
  const oneShot = ['secret'].values();
  const cycle: unknown[] = [];
  cycle.push(cycle);
  const args = ['secret', null, undefined, [['secret', 1]], new Float64Array(3), { secret: 1 }, Object.create(null)];
  expect(errorOf(dispatch('f'), ...args)).toContain(
    'f(string, null, undefined, Array [1, 2], Float64Array [3], Object, object)',
  );
  expect(errorOf(dispatch('f'), [[1], []], cycle, view([2, 3], run), run)).toContain(
    'f(Array, Array, Object [2, 3], function)',
  );
  expect(errorOf(dispatch('f'), oneShot)).toContain('NO_METHOD');
  expect([...oneShot]).toEqual(['secret']);
});

test('a tie names the methods that no other beats, and the one that would settle it', () => {
  const meet = dispatch('meet')
    .method([anything, anything], run)
    .method([Circle, Shape], run)
    .method([Shape, Circle], run);
  expect(errorOf(meet, new Circle(), new Circle())).toBe(
    'AMBIGUOUS_METHOD: meet(Circle, Circle) is a tie between [Circle, Shape], [Shape, Circle]; ' +
      'add a method for [Circle, Circle]',
  );
});

test('unrelated patterns are settled by both, and an empty array by tupleOf()', () => {
  const use = dispatch('use').method([isIterable], run).method([isCallable], run);
  const hybrid = Object.assign(() => 0, { *[Symbol.iterator]() {} });
  expect(errorOf(use, hybrid)).toContain('add a method for [both(isIterable, isCallable)]');
  const join = dispatch('join')
    .method([arrayOf(Number)], run)
    .method([arrayOf(String)], run);
  expect(errorOf(join, [])).toContain('add a method for [tupleOf()]');
});
