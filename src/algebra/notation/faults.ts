// The two ways in which a pattern fails: its text is malformed, or the shapes do not fit it.
import { formatShape, type Shape } from '../../core.js';
import { fail, type ShapeErrorCode, type ShapeMismatch } from '../../errors.js';
import { checkPatternLength } from '../common/pattern-length.js';
import type { FormatShapes } from '../common/shape-list.js';

/** What a parser gives for malformed text: the part at fault, and what to write there. */
export interface PatternFault<At extends string = string, Advice extends string = string> {
  at: At;
  advice: Advice;
}

/** The mismatch for a {@link PatternFault} in `Pattern`. */
export type InvalidPattern<Pattern extends string, Found> =
  Found extends PatternFault<infer At, infer Advice>
    ? ShapeMismatch<`invalid pattern '${Pattern}' at '${At}'; ${Advice}`>
    : never;

/** Twin of {@link InvalidPattern}. */
export function invalidPattern(pattern: string, at: string, advice: string): never {
  return fail('INVALID_PATTERN', `invalid pattern '${pattern}' at '${at}'; ${advice}`);
}

/** `Outcome` if it is no text; text is the reason why `Shapes` do not fit `Pattern`, and becomes a mismatch. */
export type OrCannotApply<Outcome, Pattern extends string, Shapes> = Outcome extends string
  ? ShapeMismatch<`cannot apply '${Pattern}' to ${FormatShapes<Shapes, ' and '>}; ${Outcome}`>
  : Outcome;

/** Throws, for a reason why the shapes do not fit the pattern. */
export type Reject = (reason: string, code?: ShapeErrorCode) => never;

/** Twin of {@link OrCannotApply}. It throws at once if `pattern` is no string. */
export function rejecter(pattern: string, shapes: readonly Shape[]): Reject {
  if (typeof pattern !== 'string') invalidPattern(String(pattern), typeof pattern, 'use a string');
  checkPatternLength(pattern);
  return (reason, code = 'SHAPE_MISMATCH') =>
    fail(code, `cannot apply '${pattern}' to ${shapes.map(formatShape).join(' and ') || 'nothing'}; ${reason}`);
}
