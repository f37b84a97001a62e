import type { BroadcastPair } from '../../algebra/operations/broadcast-shape.js';
import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { AsShapeOrMismatch } from '../../inference/restated.js';
import type { MaxSpreadRounds } from '../../limits.js';
import type { Measure } from '../../shape/measure.js';
import type { Leaf, Open } from '../../traits/open.js';
import type { View } from '../../traits/view.js';
import type { OneShape } from '../rules/one-shape.js';

/** The only argument with axes so far. It may be ragged, so its whole type is kept. */
export interface LoneArgument<Argument, Cell = []> {
  readonly argument: Argument;
  /** Under a signature, the shape of the result for each of its items. */
  readonly cell: Cell;
}

/**
 * The form of a call's result: `[]` while every argument is a scalar, {@link LoneArgument} after one with axes, and after more
 * their combined shape or a mismatch. `Rule` is an alignment, `'outer'`, or `'equal'` where no axis stretches.
 *
 * Each step distributes over its argument and over the form. That covers unions, and it lets the compiler work out the
 * result for a generic argument from its constraint.
 */
export type FormOf<Args, Options, Rule, Form = []> = Args extends readonly [infer First, ...infer Rest]
  ? FormOf<Rest, Options, Rule, Step<Form, First, Options, Rule>>
  : Args extends readonly []
    ? Form
    : Args extends readonly unknown[]
      ? Repeated<Form, Args[number], Options, Rule>
      : never;

type Step<Form, Argument, Options, Rule> = Argument extends unknown
  ? Advance<Form, Open<Argument, Options>, Argument, Options, Rule>
  : never;

type Advance<Form, Opened, Argument, Options, Rule> = Form extends unknown
  ? Opened extends Leaf | View<unknown, readonly []>
    ? Form
    : | IfWithoutAxes<Opened, Form>
      | (Form extends []
          ? LoneArgument<Argument>
          : Combine<FormShape<Form, Options>, AsShapeOrMismatch<Measure<Argument, Options, 'declared'>>, Rule>)
  : never;

type IfWithoutAxes<Opened, Form> =
  Opened extends View<unknown, infer S> ? (0 extends S['length'] ? Form : never) : never;

/** The shape of a form, or its mismatch. */
export type FormShape<Form, Options> =
  Form extends LoneArgument<infer Argument> ? AsShapeOrMismatch<Measure<Argument, Options, 'declared'>> : Form;

type Combine<A, B, Rule> = Rule extends 'trailing' | 'leading'
  ? BroadcastPair<A, B, Rule>
  : Rule extends 'outer'
    ? EndToEnd<A, B>
    : OneShape<A, B>;

type EndToEnd<A, B> = A extends Shape ? (B extends Shape ? [...A, ...B] : B) : A;

// A spread may hold any number of arguments: add one at a time until nothing new appears, or give up on the rank.
type Repeated<Form, Argument, Options, Rule, Rounds extends unknown[] = []> =
  Step<Form, Argument, Options, Rule> extends infer Next
    ? [Next] extends [Form | ShapeMismatch]
      ? Form
      : Rounds['length'] extends MaxSpreadRounds
        ? number[]
        : Repeated<Form | Next, Argument, Options, Rule, [...Rounds, 0]>
    : never;
