// A linear constraint a·x + b·y + c·z ≤ bound, whose coefficient and variable vectors may each be a scalar.
import { degenerate } from 'rankwise';

function dot(coefficients: number[], variables: string[]): string[] {
  if (coefficients.length !== variables.length) throw new RangeError('give each variable one coefficient');
  return variables.map((variable, index) => `${coefficients[index]}${variable}`);
}

// The bound has rank 0, so it reaches the function untouched.
const atMost = degenerate(
  (a: number[], x: string[], b: number[], y: string[], c: number[], z: string[], bound: number) =>
    `${[...dot(a, x), ...dot(b, y), ...dot(c, z)].join(' + ')} ≤ ${bound}`,
  [1, 1, 1, 1, 1, 1, 0],
);

atMost(2, 'x', 3, 'y', 4, 'z', 10); // type: string => '2x + 3y + 4z ≤ 10'
atMost([2, 5], ['u', 'v'], 3, 'y', [], [], 10); // => '2u + 5v + 3y ≤ 10'
atMost([2, 5], 'x', 3, 'y', 4, 'z', 10); // throws: give each variable one coefficient
atMost([[2]], 'x', 3, 'y', 4, 'z', 10); // compile error: shape [1, 1] does not fit rank 1
