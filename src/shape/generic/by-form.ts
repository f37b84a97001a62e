// Staging for the types that follow a value's whole nesting.
import type { Settle } from '../../compiler/bound.js';
import type { After, IsAssignableNow, IsDeferredNow, Unboxed } from '../../compiler/now.js';
import type { Computation, Run } from '../../compiler/staged.js';
import type { Interned } from '../../compiler/tuning/interned.js';
import type { IsUnknown } from '../../compiler/unknown.js';
import type { ShapeMismatch } from '../../errors.js';
import type { StageOf } from '../../traits/generic/stage-of.js';
import type {
  GenericItems,
  Parameterized,
  ParameterizedArgument,
  ParameterizedSettings,
  ParametersIn,
} from '../../traits/generic/type-parameters.js';
import type { CellPlace } from '../../traits/generic/whole-items.js';
import type { AsOptions } from '../../traits/item-options.js';
import type { ElementOf } from '../element-of.js';
import type { ByConstraint } from './by-constraint.js';
import type { WithElements } from './stand-in.js';

/** A computation whose answer depends on the form of its subject. */
export interface OnForm extends Computation {
  /** The bound where nothing is known of the subject's form. */
  widest: unknown;
  /** Whether the answer holds the items of the subject. */
  keepsItems: boolean;
  /** What the stand-ins in such an answer stand for, while it is deferred. */
  elements: unknown;
  early: ForStandIns<
    this['self'],
    Unboxed<ByConstraint<this['subject'], this['options'], CellPlace<this['options'], this['detail']>>>,
    this['options'],
    this['detail'],
    this['payload'],
    OutermostParameters<this['subject'], this['options']> | GenericItems<this['subject'], this['options']>
  >;
  bound: EachSetting<this['self'], this['subject'], this['options'], this['detail'], this['payload']>;
}

/** The stage of an {@link OnForm} computation. It is early for scalars in the places that it `Allows`. */
export type FormStage<Subject, Options, Detail = [], Allows = 'entry' | 'tuple'> = StageOf<
  Subject,
  Options,
  ParameterizedArgument<Subject, Options, CellPlace<Options, Detail>> | ParameterizedSettings<Options, Detail>,
  Allows | 'cell'
>;

/** The outermost type parameters in a `T`. */
export type OutermostParameters<T, Key> = ParametersIn<Key, Parameterized<T, 'entry'>>;

// The bound: the answer for each form that the constraints allow. For each condition here the compiler tries two
// constraints, and either may be used. One has `unknown` for what is inferred, and so must give the widest answer. The other
// goes through the members of the constraint of what the condition waits for, and gives the useful one.
type EachSetting<Self, Subject, Options, Detail, Payload> = Options extends infer EachOptions
  ? Detail extends infer EachDetail
    ? true extends IsUnknown<EachOptions> | IsUnknown<EachDetail>
      ? Run<Self, 'widest', Subject, Options, Detail, Payload>
      : EachForm<Self, FormsOf<Subject, EachOptions, EachDetail>, Subject, Interned<EachOptions>, EachDetail, Payload>
    : never
  : never;

type FormsOf<Subject, Options, Detail> = Settle<ByConstraint<Subject, Options, CellPlace<Options, Detail>>>;

// Where the compiler has not followed a constraint to its end, a box still holds a type parameter.
// Tuning: the `& {}` makes this test differ from that of any other deferred result. With a bare `infer` the two would
// match, and TypeScript 5.4 would go on to compare all that they wait for.
type EachForm<Self, Boxes, Subject, Options, Detail, Payload> = Boxes extends infer Each & {}
  ? Each extends [infer Rewritten]
    ? IsDeferredNow<Options, ParameterizedArgument<Rewritten, {}>> extends false
      ? OneForm<Self, Rewritten, Subject, Options, Detail, Payload>
      : Run<Self, 'widest', Subject, Options, Detail, Payload>
    : Run<Self, 'widest', Subject, Options, Detail, Payload>
  : never;

// As among the members of a union, a form that must fail drops out.
type OneForm<Self, Rewritten, Subject, Options, Detail, Payload> =
  MustFail<Options, Run<Self, 'exact', Rewritten, Options, Detail, Payload>> extends true
    ? never
    : After<Rewritten, ForStandIns<Self, Rewritten, Options, Detail, Payload, Run<Self, 'elements', Subject, Options>>>;

/** The answer for a subject that has been rewritten, with `Elements` in place of any stand-in. */
type ForStandIns<Self, Rewritten, Options, Detail, Payload, Elements> = Self extends { keepsItems: true }
  ? WithElements<Run<Self, 'exact', Rewritten, Options, Detail, Payload>, Elements>
  : Run<Self, 'exact', Rewritten, Options, Detail, Payload>;

/** An {@link OnForm} computation whose answer is the items of its subject, in new arrays. */
export interface OnItems extends OnForm {
  keepsItems: true;
  elements: ElementOf<this['subject'], AsOptions<this['options']>>;
}

/** The stage of an {@link OnItems} computation. All stand-ins are alike, so a tuple of them is not answered early. */
export type ItemsStage<Subject, Options, Detail = []> = FormStage<Subject, Options, Detail, 'entry'>;

// An answer of `any` is assignable to a mismatch too.
type MustFail<Key, Result> =
  IsAssignableNow<Key, unknown, Result> extends true ? false : IsAssignableNow<Key, Result, ShapeMismatch>;
