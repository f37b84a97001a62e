import { expect } from 'vitest';
import type { IsExact } from './is-exact.js';

interface Expectation<Actual> {
  /** The static type is exactly `Expected`, and the value equals `expected`, which must belong to that type. */
  toBe<Expected>(
    this: IsExact<Actual, Expected> extends true ? unknown : { expectedType: Expected; actualType: Actual },
    expected: NoInfer<Expected>,
  ): void;
}

/** Asserts a static type and a value together: `expectTyped(hypot(3, 4)).toBe<number>(5)`. */
export function expectTyped<Actual>(actual: Actual): Expectation<Actual> {
  return { toBe: (expected) => expect(actual).toStrictEqual(expected) };
}

/** Gives a value a declared type that no assignment narrows: `declared<number | number[]>([4])`. */
export function declared<Declared>(value: NoInfer<Declared>): Declared {
  return value;
}

/** Gives a function the type that a declaration file would: `annotated<Reduction<number>>(numeric.sum)`. */
export function annotated<Annotation>(fn: Function): Annotation {
  return fn as Annotation;
}
