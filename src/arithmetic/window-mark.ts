// The places of a window along a generic length are a difference or a quotient, such as `Minus<H, 4>`. That may come to 0,
// where the window does not fit. So its second operand has a mark, which makes that a mismatch once the length is known.
import type { ShapeMismatch } from '../errors.js';

/** The mark. Its member is optional, so that a marked length and a plain one are assignable to each other. */
// The index leaves it without a name, which a hover would show.
export type OfWindow = [{ ofWindow?: true }][0];

/** Whether an operand has the mark. */
export type IsOfWindow<Operand> = 'ofWindow' extends keyof Operand ? true : false;

/** An operand without the mark. */
export type Unmarked<Operand> = Operand extends infer Length & OfWindow ? Length : Operand;

/** The result of an operation on `Length` whose other operand has the mark. */
export type AtLeastOnePlace<Length, Result> = Length extends ShapeMismatch
  ? Length
  : Result extends 0 | ShapeMismatch
    ? ShapeMismatch<'the window does not fit its axis; pad it, or use a smaller window'>
    : Result;
