// The three uses of rankwise. `npm start` shows this example.
import * as mathjs from 'mathjs';
import { type Elementwise, lift, oneOrMany } from 'rankwise';
import { expectError, expectType } from 'tsd';

//// 1. Annotate an API. mathjs broadcasts already, so its `add` needs only a type:
////    const add: Elementwise<(x: number, y: number) => number>
const add = mathjs.add as Elementwise<(x: number, y: number) => number>;
add([[10], [20]], [1, 2]); // type: [[number, number], [number, number]] => [[11, 12], [21, 22]]

//// 2. Assert it with tsd, so that CI fails if a type changes.
export function assertions(): void {
  expectType<[number, number]>(add([1, 2], 10)); // type: void
  expectError(add([1, 2, 3], [1, 2])); // compile error: cannot broadcast [3] with [2]
}

//// 3. Rely on the editor. Each type below is the hover, for functions written once:
////    const hypot = lift((x: number, y: number) => Math.hypot(x, y))
////    const shout = oneOrMany((words: string[]) => words.map((word) => `${word}!`))
const hypot = lift((x: number, y: number) => Math.hypot(x, y));
const shout = oneOrMany((words: string[]) => words.map((word) => `${word}!`));
hypot(3, 4); // type: number => 5
hypot([5, 9], 12); // type: [number, number] => [13, 15]
hypot(new Set([5, 9]), 12); // type: number[] => [13, 15]
shout('hi'); // type: string => 'hi!'
shout(['hi', 'ho']); // type: [string, string] => ['hi!', 'ho!']
hypot([1, null], 1); // compile error: an element is null
