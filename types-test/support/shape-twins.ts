import * as rankwise from 'rankwise';
import type { TypeCase } from './compile-cases.js';

/** Imports the package for generated type cases. */
export const IMPORT = "import type * as R from 'rankwise';";

/** What a shape function gave: its result, or the message of its `ShapeError`. */
export type Outcome = { result: unknown } | { message: string };

/** Calls the shape function of this name. Any error other than a `ShapeError` passes through. */
export function outcomeOf(call: string, args: readonly unknown[]): Outcome {
  try {
    return { result: Reflect.get(rankwise, call)(...args) };
  } catch (error) {
    if (error instanceof rankwise.ShapeError) return { message: error.message };
    throw error;
  }
}

/** The text of a function's twin, applied to the texts of some types. */
export function twinOf(call: string, types: readonly string[]): string {
  return `R.${call[0].toUpperCase()}${call.slice(1)}<${types.join(', ')}>`;
}

/** The claim that the twin gives just what the function does: the same result, or the same message. */
export function twinsAgree(call: string, args: readonly unknown[]): TypeCase {
  const outcome = outcomeOf(call, args);
  const types = args.map((arg) => JSON.stringify(arg));
  return [
    twinOf(call, types),
    'message' in outcome ? `R.ShapeMismatch<${JSON.stringify(outcome.message)}>` : JSON.stringify(outcome.result),
  ];
}
