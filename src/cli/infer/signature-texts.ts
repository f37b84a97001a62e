// The signatures that are considered, as text.
import type { Form } from '../calls/shapes.js';
import { sum } from '../lists.js';

const NAMES = ['m', 'n', 'k', 'p', 'q'];

/** The lengths that a signature may fix, as that of a cross product does. */
export const FIXED_LENGTHS: readonly number[] = [2, 3, 4];

/** The most axes that the arguments may have together. */
export const MAX_AXES: number = NAMES.length;

/** Each way in which the axes of a form may share their lengths, such as `(n,n),(n)`. The strictest come first. */
export function inputPatterns(form: Form, fixedLengths: readonly number[]): string[] {
  const count = sum(form);
  const fixed = fixedLengths.map((length) => Array<string>(count).fill(String(length)));
  const named = groupings(count)
    .sort((one, other) => Math.max(...one) - Math.max(...other))
    .map((groups) => groups.map((group) => (Math.max(...groups) === 0 ? 'n' : (NAMES[group] ?? ''))));

  return [...fixed, ...named].map((axes) => {
    const unused = [...axes];
    return form.map((rank) => `(${unused.splice(0, rank).join()})`).join();
  });
}

/** Each way to put so many things into groups. A thing joins an earlier group or starts the next. */
function groupings(count: number): number[][] {
  if (count === 0) return [[]];
  return groupings(count - 1).flatMap((earlier) =>
    Array.from({ length: Math.max(-1, ...earlier) + 2 }, (_, group) => [...earlier, group]),
  );
}

/** What a length of the output may be, the plainest first. */
export function outputLengths(inputs: string): string[] {
  const names = [...new Set(inputs.match(/[a-z]/g))];
  const pairs = names.flatMap((one, index) => names.slice(index).map((other) => [one, other]));
  return [
    ...names,
    ...[1, ...FIXED_LENGTHS].map(String),
    ...names.flatMap((name) => [`${name}-1`, `${name}+1`]),
    ...pairs.flatMap(([one, other]) => [`${one}+${other}`, `${one}+${other}-1`, `${one}*${other}`]),
  ];
}
