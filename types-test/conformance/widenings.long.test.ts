import { expect, test } from 'vitest';
import { failingCases, type TypeCase } from '../support/compile-cases.js';
import { IMPORT, twinOf } from '../support/shape-twins.js';
import { cases } from './shape-cases.js';
import { widenings } from './widenings.js';

// A widened length is a `Dim` named after its value, so a `Dim` in the result is checked by putting the value back.
const ADMITS = `
  type Valued<T> = T extends R.Dim<\`\${infer Value extends number}\`> ? Value : T;
  type Unnamed<T> = T extends unknown[] ? { [Axis in keyof T]: Unnamed<T[Axis]> } : Valued<T>;
  type Admits<T, Answer> = unknown extends T ? 'any' : Answer extends Unnamed<T> ? true : T;`;

test('a type that knows less of its arguments still admits the answer', async () => {
  const claims = cases
    .filter(({ fails }) => !fails)
    .flatMap(({ call, args, result }) =>
      widenings(call, args).map((types): TypeCase => [
        `Admits<${twinOf(call, types)}, ${JSON.stringify(result)}>`,
        'true',
      ]),
    );
  expect(claims.length).toBeGreaterThan(cases.length);
  expect((await failingCases(IMPORT + ADMITS, claims)).slice(0, 10)).toEqual([]);
});
