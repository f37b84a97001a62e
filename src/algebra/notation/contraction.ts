// What the two kinds of einsum share, once their patterns are read.
import type { Exactly } from '../../compiler/identity.js';
import type { FormatLength, Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { Agreed, Stretched } from '../common/length-agreement.js';
import type { Normalized } from '../common/operand.js';
import { type BroadcastPair, cannotBroadcast, tryBroadcast } from '../operations/broadcast-shape.js';
import { type AssignAxes, assignAxes, type Deal, type StartsWithEllipsis } from './assign-axes.js';
import type { InvalidPattern, OrCannotApply, Reject } from './faults.js';

const NEEDS_ELLIPSIS = "the output needs '...'";

/** One list of normalized shapes for each choice among the unions, or the first mismatch in it. */
export type Operands<Shapes, Done extends unknown[] = []> = Shapes extends [infer First, ...infer Rest]
  ? Normalized<First> extends infer S
    ? S extends unknown[]
      ? Operands<Rest, [...Done, S]>
      : S
    : never
  : Shapes extends []
    ? Done
    : [...Done, ...number[][]];

/** Whether each input of a pattern that has `...` starts with it. */
export type HasEllipsesFirst<Pattern> = Pattern extends `${infer Inputs}->${string}`
  ? HasEllipsesFirst<Inputs>
  : Pattern extends `${infer Term},${infer Others}`
    ? HasEllipsesFirst<Term> | HasEllipsesFirst<Others>
    : Pattern extends `${string}...${string}`
      ? StartsWithEllipsis<Pattern>
      : string extends Pattern
        ? false
        : true;

/** Takes the operands in turn. `Known` holds the length of each label so far, and the shape of `'...'`. */
type Contract<Inputs, Shapes, Output, Known = {}> = Known extends string
  ? Known
  : Inputs extends [infer Labels extends unknown[], ...infer LaterInputs]
    ? Shapes extends [infer S extends unknown[], ...infer LaterShapes]
      ? Contract<LaterInputs, LaterShapes, Output, Learn<Labels, AssignAxes<S, Labels>, Known>>
      : `expected a list of ${[Labels, ...LaterInputs]['length']}`
    : '...' extends Output[number & keyof Output] | ([] extends EllipsisAxes<Known> ? '...' : never)
      ? OutputLengths<Output, Known>
      : typeof NEEDS_ELLIPSIS;

type EllipsisAxes<Known> = Known extends { '...': infer Axes extends unknown[] } ? Axes : [];

/** Adds one operand to `Known`. A label that repeats in it is held in `Diagonal` until its last axis. */
type Learn<Labels, Axes, Known, Diagonal = {}> = Axes extends [infer Axis, ...infer LaterAxes]
  ? Labels extends [infer Label extends string, ...infer Later]
    ? (
        Label extends keyof Diagonal ? OrClash<Agreed<Diagonal[Label], Axis>, Label, Diagonal[Label], Axis> : [Axis]
      ) extends infer Own
      ? Own extends [infer Length]
        ? Label extends Later[number]
          ? Learn<Later, LaterAxes, Known, With<Diagonal, Label, Length>>
          : (Label extends keyof Known ? SharedLength<Label, Known[Label], Length> : Own) extends infer Shared
            ? Shared extends [infer Joint]
              ? Learn<Later, LaterAxes, With<Known, Label, Joint>, Diagonal>
              : Shared
            : never
        : Own
      : never
    : never
  : Axes extends string
    ? Axes
    : Known;

/** Between operands, lengths broadcast. The first test lets `K` meet `K` within a generic function. */
type SharedLength<Label extends string, X, Y> = Label extends '...'
  ? SharedBatch<BroadcastPair<X, Y>>
  : Exactly<X> extends Exactly<Y>
    ? [X]
    : OrClash<Stretched<X, Y>, Label, X, Y>;

type SharedBatch<Result> = Result extends ShapeMismatch<infer Message> ? Message : [Result];

type OrClash<Boxed, Label extends string, X, Y> = [Boxed] extends [never]
  ? `'${Label}' is both ${FormatLength<X>} and ${FormatLength<Y>}`
  : Boxed;

type With<Table, Key extends string, Value> = (Key extends keyof Table ? Omit<Table, Key> : Table) & Record<Key, Value>;

type OutputLengths<Output, Known, Done extends unknown[] = []> = Output extends [infer Label, ...infer Rest]
  ? OutputLengths<
      Rest,
      Known,
      Label extends '...' ? [...Done, ...EllipsisAxes<Known>] : [...Done, Known[Label & keyof Known]]
    >
  : Done;

/** The shape for operands of these `Shapes`, or a mismatch. `Parsed` is `[the labels of each input, those of the output]`, or a fault. */
export type Contraction<Parsed, Pattern extends string, Shapes> = Parsed extends [
  infer Inputs extends unknown[],
  infer Output,
]
  ? OrCannotApply<Contract<Inputs, Deal<Shapes, Inputs, number[]>, Output>, Pattern, Shapes>
  : InvalidPattern<Pattern, Parsed>;

/** Twin of {@link Contraction}. */
export function contract(
  [inputs, output]: [inputs: string[][], output: string[]],
  shapes: readonly Shape[],
  reject: Reject,
): Shape {
  if (inputs.length !== shapes.length) reject(`expected a list of ${inputs.length}`);
  // A label that is not here has had only lengths of 1.
  const known = new Map<string, number>();
  let batch: Shape = [];
  for (const [operand, labels] of inputs.entries()) {
    const [lengths, rest] = assignAxes(shapes[operand]!, labels, reject);
    for (const [axis, label] of labels.entries()) {
      if (label === '...') {
        batch = tryBroadcast(batch, rest) ?? reject(cannotBroadcast(batch, rest));
        continue;
      }
      // Within one operand, the axes of a label must be equal.
      const length = lengths[axis]!;
      const first = lengths[labels.indexOf(label)];
      if (length !== first) reject(`'${label}' is both ${first} and ${length}`);
      // Between operands they broadcast, which is checked at the label's last axis.
      if (length === 1 || axis !== labels.lastIndexOf(label)) continue;
      const before = known.get(label) ?? length;
      if (before !== length) reject(`'${label}' is both ${before} and ${length}`);
      known.set(label, length);
    }
  }
  if (batch.length > 0 && !output.includes('...')) reject(NEEDS_ELLIPSIS);
  return output.flatMap((label) => (label === '...' ? batch : (known.get(label) ?? 1)));
}
