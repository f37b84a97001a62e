// The three uses of rankwise. `npm start` shows this example, and runs its commands.
import { lift, oneOrMany } from 'rankwise';

//// 1. Annotate an API. numeric has no types, so its functions are called to find one:
//// $ rankwise infer numeric abs --out api.d.ts

//// 2. Check the types against the real values, and write tsd assertions for CI:
//// $ rankwise verify numeric --types api.d.ts --tsd api.test-d.ts

//// 3. Rely on the editor. Publish plain overloads, which need no rankwise:
//// $ rankwise emit api.d.ts

//// Or keep rankwise, for exact lengths. Each type below is the hover, for functions written once:
////    const hypot = lift((x: number, y: number) => Math.hypot(x, y))
////    const shout = oneOrMany((words: string[]) => words.map((word) => `${word}!`))
const hypot = lift((x: number, y: number) => Math.hypot(x, y));
const shout = oneOrMany((words: string[]) => words.map((word) => `${word}!`));
hypot(3, 4); // type: number => 5
hypot([5, 9], 12); // type: [number, number] => [13, 15]
shout(['hi', 'ho']); // type: [string, string] => ['hi!', 'ho!']
hypot([1, 2, 3], [1, 2]); // compile error: cannot broadcast [3] with [2]
