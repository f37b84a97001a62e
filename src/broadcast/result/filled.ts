import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { PackedShape } from '../../shape/packed.js';
import type { PackedForm } from '../../shape/same-form.js';
import type { NestedArray } from '../../traits/shaped.js';
import type { PackedOf } from '../options.js';
import type { Restyled, Style } from '../rules/restyled.js';
import type { LoneArgument } from './form.js';

/** The type of a result of that form with `Result` for its elements. A mismatch drops out. */
export type Filled<Form, Result, Options> = Options extends { '~rules': infer Rules extends Style }
  ? Restyled<Nest<Form, 0, Options, false>, Result, Rules>
  : Nest<Form, Result, Options, PackedOf<Options>>;

/** A result of any form. */
// As a conditional type, it leaves the result under the name `NestedArray`.
export type AnyResult<Result, Options> = Options extends unknown
  ? NestedArray<Result | Exclude<PackedOf<Options>, false>>
  : never;

type Nest<Form, Result, Options, Typed> =
  Form extends LoneArgument<infer Argument, infer Cell>
    ? Cell extends []
      ? PackedForm<Argument, Result, Options, Typed>
      : PackedForm<Argument, Nest<Cell, Result, Options, Typed>, {}, false>
    : Form extends Shape
      ? PackedShape<Form, Result, Typed>
      : Form extends ShapeMismatch
        ? never
        : NestedArray<Result | Exclude<Typed, false>>;
