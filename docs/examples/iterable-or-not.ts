// Dispatch on a protocol, with nothing to register. A value that follows two protocols is a tie until `both` is given.
import { anything, both, dispatch, isCallable, isIterable } from 'rankwise';

const count = dispatch('count')
  .method([isIterable], (items) => [...items].length)
  .method([anything], () => null);

class Countdown {
  constructor(readonly from: number) {}
  *[Symbol.iterator](): Generator<number> {
    for (let n = this.from; n > 0; n--) yield n;
  }
}

count(new Countdown(3)); // type: number => 3
count(new Map([['a', 1]])); // type: number => 1
count(new Date()); // type: null => null

const describe = dispatch('describe')
  .method([isIterable], () => 'a sequence' as const)
  .method([isCallable], () => 'a function' as const);

const squares = Object.assign((n: number) => n * n, { [Symbol.iterator]: () => [0, 1, 4].values() });
const unchecked: unknown = squares;

describe(squares); // compile error: MethodsTieFor
describe(unchecked); // throws: add a method for [both(isIterable, isCallable)]

const settled = describe.method([both(isIterable, isCallable)], () => 'a table' as const);
settled(squares); // type: 'a table' => 'a table'
settled(Math.abs); // type: 'a function' => 'a function'
