import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { PackedShape } from '../../shape/packed.js';
import type { PackedForm, SameForm } from '../../shape/same-form.js';
import type { ItemOptions } from '../../traits/item.js';
import type { NestedArray } from '../../traits/shaped.js';
import type { PackedOf } from '../options.js';
import type { LoneArgument } from './form.js';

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
  Form extends LoneArgument<infer Argument, infer Cell>
    ? Cell extends []
      ? PackedForm<Argument, Result, Options, Typed>
      : SameForm<Argument, Nest<Cell, Result, Options, Typed>>
    : Form extends Shape
      ? PackedShape<Form, Result, Typed>
      : Form extends ShapeMismatch
        ? never
        : NestedArray<Result | Exclude<Typed, undefined>>;
