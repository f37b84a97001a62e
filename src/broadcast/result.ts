import type { BroadcastPair } from '../algebra/broadcast-shape.js';
import type { RequireShape } from '../algebra/result.js';
import type { Shape } from '../core.js';
import type { ShapeMismatch } from '../errors.js';
import type { ElementOf } from '../shape/element-of.js';
import type { Measure, Opaque } from '../shape/measure.js';
import type { SameForm } from '../shape/same-form.js';
import type { ItemOptions } from '../traits/item.js';
import type { AsList } from '../traits/list.js';
import type { Leaf, Open } from '../traits/open.js';
import type { NestedArray, Shaped } from '../traits/shaped.js';
import type { View } from '../traits/view.js';
import type { PackedOf } from './options.js';
import type { PackedForm, PackedShape } from './packed.js';

/** The only argument with axes so far. It may be ragged, so its whole type is kept. */
export interface Alone<Argument, Cell = []> {
  readonly alone: Argument;
  /** Under a signature, the shape of the result for each of its items. */
  readonly cell: Cell;
}

/**
 * The form of a call's result: `[]` while every argument is a scalar, {@link Alone} after one with axes, and after more
 * their combined shape or a mismatch. `Rule` is an alignment or `'outer'`.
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
          ? Alone<Argument>
          : Combine<FormShape<Form, Options>, Opaque<Measure<Argument, Options, 'declared'>>, Rule>)
  : never;

type IfWithoutAxes<Opened, Form> =
  Opened extends View<unknown, infer S> ? (0 extends S['length'] ? Form : never) : never;

/** The shape of a form, or its mismatch. */
export type FormShape<Form, Options> =
  Form extends Alone<infer Argument> ? Opaque<Measure<Argument, Options, 'declared'>> : Form;

type Combine<A, B, Rule> = Rule extends 'outer' ? EndToEnd<A, B> : BroadcastPair<A, B, Rule>;

type EndToEnd<A, B> = A extends Shape ? (B extends Shape ? [...A, ...B] : B) : A;

// A spread may hold any number of arguments: add one at a time until nothing new appears, or give up on the rank.
type Repeated<Form, Argument, Options, Rule, Rounds extends unknown[] = []> =
  Step<Form, Argument, Options, Rule> extends infer Next
    ? [Next] extends [Form | ShapeMismatch]
      ? Form
      : Rounds['length'] extends 3
        ? number[]
        : Repeated<Form | Next, Argument, Options, Rule, [...Rounds, 0]>
    : never;

/** The type of a result of that form with `Result` for its elements. A mismatch drops out. */
// The bound of the `infer` is what a generic caller knows of the result if its constraint tells no more.
export type Filled<Form, Result, Options extends ItemOptions | undefined> = Form extends unknown
  ? Nest<Form, Result, Options, PackedOf<Options>> extends infer Whole extends NestedArray<
      Result | Exclude<PackedOf<Options>, undefined>
    >
    ? Whole
    : never
  : never;

type Nest<Form, Result, Options extends ItemOptions | undefined, Typed> =
  Form extends Alone<infer Argument, infer Cell>
    ? Cell extends []
      ? Typed extends undefined
        ? SameForm<Argument, Result, Options>
        : PackedForm<Argument, Result, Options, Typed>
      : SameForm<Argument, Nest<Cell, Result, Options, Typed>>
    : Form extends Shape
      ? Typed extends undefined
        ? Shaped<Result, Form>
        : PackedShape<Form, Result, Typed>
      : Form extends ShapeMismatch
        ? never
        : NestedArray<Result | Exclude<Typed, undefined>>;

/** As the type of `this`, makes a call that must fail a compile error. */
export type RequireForm<Args, Options, Rule> = RequireShape<FormOf<Args, Options, Rule>>;

/** The arguments that the callback receives. */
export type ItemsOf<Args extends readonly unknown[], Options extends ItemOptions | undefined> = AsList<{
  -readonly [Index in keyof Args]: ElementOf<Args[Index], Options>;
}>;
