import { type FormatLength, formatShape, type Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { HasMoreUnions } from '../../inference/union-count.js';
import type { MaxUnionArguments } from '../../limits.js';
import type { Agreed } from '../common/length-agreement.js';
import type { Copies, Normalized, RankCases } from '../common/operand.js';
import type { FormatShapes } from '../common/shape-list.js';
import type { BroadcastPair } from '../operations/broadcast-shape.js';
import { type Evaluate, evaluate, type Formula, isFormula, type NoLength } from './formula.js';
import type { CoreAxis, Signature } from './parsed-signature.js';

type CannotApply<
  Text extends string,
  Shapes,
  Reason extends string,
> = `cannot apply '${Text}' to ${FormatShapes<Shapes, ', '>}; ${Reason}`;

/** The message for shapes that do not fit a signature. */
export function cannotApply(text: string, shapes: readonly Shape[], reason: string): string {
  return `cannot apply '${text}' to ${shapes.map(formatShape).join(', ') || 'nothing'}; ${reason}`;
}

type WrongCount<Count extends number> = `the number of arguments must be ${Count}`;
/** The reason where a signature gets too few or too many arguments. */
export const wrongCount = (count: number): string => `the number of arguments must be ${count}`;

type TooFewAxes<Argument extends number> = `argument ${Argument} needs more axes`;

type WrongLength<Argument extends number, Name, Wanted, Found> = `argument ${Argument} needs ${Name extends string
  ? `${Name} =`
  : 'length'} ${FormatLength<Wanted>}, not ${FormatLength<Found>}`;
const wrongLength = (name: string | number, wanted: number, found: number): string =>
  `needs ${typeof name === 'string' ? `${name} =` : 'length'} ${wanted}, not ${found}`;

/**
 * The shape that a parsed signature gives for these shapes: the broadcast loop axes, then the first output's core, with
 * `number` for an axis that no input binds. Failing members of unions are still in it; `FinishedShape` drops them.
 */
export type ApplySignature<Parsed, Shapes, Alignment = 'trailing'> =
  Parsed extends Signature<
    infer Text extends string,
    infer Inputs extends CoreAxis[][],
    infer Outputs extends unknown[]
  >
    ? number extends Inputs['length']
      ? number[]
      : ApplyToList<Text, Inputs, Outputs[0], Counted<Normalized<Shapes, Shape>, Inputs['length']>, Alignment>
    : Parsed;

// A list of unknown length can only succeed with the right count.
type Counted<Shapes, Count> = Shapes extends unknown[]
  ? number extends Shapes['length']
    ? Copies<Count, Shapes[number]>
    : Shapes
  : never;

type ApplyToList<Text extends string, Inputs extends CoreAxis[][], Output, Shapes, Alignment> = Shapes extends {
  length: Inputs['length'];
}
  ? Explained<BindList<Inputs, Output, Shapes, Alignment>, Text, Shapes>
  : Explained<WrongCount<Inputs['length']>, Text, Shapes>;

// Below, a failure is a bare reason; here it gains the signature and the shapes.
type Explained<Result, Text extends string, Shapes> = Result extends string
  ? ShapeMismatch<CannotApply<Text, Shapes, Result>>
  : Result;

// 1. Which `?` axes are absent depends on all the arguments at once. So if there are any, list every combination of cases.
type BindList<Inputs extends CoreAxis[][], Output, Shapes, Alignment> = true extends Inputs[number][number]['optional']
  ? HasMoreUnions<Shapes, MaxUnionArguments> extends true
    ? number[]
    : BindCase<Inputs, Output, ArgumentCases<Inputs, Shapes>, Alignment>
  : BindArguments<Inputs, Shapes, never, Output, Alignment>;

/** The cases of one argument. In each, its shape has a known rank or shows all of its core axes. */
type CasesOf<S, Core extends CoreAxis[]> = RankCases<Normalized<S>, Core, Core[number]['optional']>;

type ArgumentCases<Inputs, Shapes, Done extends unknown[] = []> = [Inputs, Shapes] extends [
  [infer Core extends CoreAxis[], ...infer OtherInputs],
  [infer S, ...infer OtherShapes],
]
  ? CasesOf<S, Core> extends infer Case
    ? Case extends unknown[]
      ? ArgumentCases<OtherInputs, OtherShapes, [...Done, Case]>
      : Case
    : never
  : Done;

type BindCase<Inputs, Output, Case, Alignment> = Case extends unknown[]
  ? BindArguments<Inputs, Case, AbsentKeys<Inputs, Case>, Output, Alignment>
  : Case;

// 2. Find the `?` axes that are absent.
type AbsentKeys<Inputs, Shapes, Absent = never> = [Inputs, Shapes] extends [
  [infer Core, ...infer OtherInputs],
  [infer S, ...infer OtherShapes],
]
  ? AbsentKeys<OtherInputs, OtherShapes, DropUntilItFits<Core, S, Absent>>
  : Absent;

type DropUntilItFits<Core, S, Absent, Left = Core> = Left extends [infer Axis extends CoreAxis, ...infer Rest]
  ? [Axis['optional'], SplitCore<S, Present<Core, Absent>>] extends [true, false]
    ? DropUntilItFits<Core, S, Absent | Axis['key'], Rest>
    : DropUntilItFits<Core, S, Absent, Rest>
  : Absent;

type Present<Core, Absent, Done extends unknown[] = []> = Core extends [infer Axis extends CoreAxis, ...infer Rest]
  ? Present<Rest, Absent, Axis['key'] extends Absent ? Done : [...Done, Axis]>
  : Done;

// `[loop shape, pairs of a core axis and its length]`, or `false` if the shape is too short.
type SplitCore<S, Core, Pairs extends unknown[] = []> = Core extends [...infer OtherAxes, infer Axis]
  ? S extends [...infer Initial, infer Length]
    ? SplitCore<Initial, OtherAxes, [[Axis, Length], ...Pairs]>
    : false
  : [S, Pairs];

// 3. Bind the core lengths, and broadcast the loop shapes. `Bound` is a union of `[key, length]`. The cases of an argument go
// on separately, and those that leave the same `Loop` and `Bound` share the work that follows, which the compiler caches.
type BindArguments<
  Inputs,
  Shapes,
  Absent,
  Output,
  Alignment,
  Position extends unknown[] = [0],
  Loop = [],
  Bound = never,
> = [Inputs, Shapes] extends [[infer Core extends CoreAxis[], ...infer OtherInputs], [infer S, ...infer OtherShapes]]
  ? BindArgument<CasesOf<S, Core>, Present<Core, Absent>, Bound, Position['length']> extends infer Outcome
    ? Outcome extends [infer OwnLoop, infer NowBound]
      ? BindArguments<
          OtherInputs,
          OtherShapes,
          Absent,
          Output,
          Alignment,
          [...Position, 0],
          WithOwnLoop<Loop, OwnLoop, Alignment>,
          NowBound
        >
      : Outcome
    : never
  : Assembled<Loop, OutputCore<Present<Output, Absent>, Bound>>;

type BindArgument<Case, Core, Bound, Argument extends number> = Case extends unknown[]
  ? SplitCore<Case, Core> extends [infer Loop, infer Pairs]
    ? WithLoopShape<Loop, BindAxes<Pairs, Bound, Argument>>
    : TooFewAxes<Argument>
  : Case;

type WithLoopShape<Loop, Outcome> = Outcome extends [infer Bound] ? [Loop, Bound] : Outcome;

// A mismatch of the loop shapes is carried along, since a fault in a later core is reported before it.
type WithOwnLoop<Loop, OwnLoop, Alignment> = Loop extends unknown[] ? BroadcastPair<Loop, OwnLoop, Alignment> : Loop;

type BindAxes<Pairs, Bound, Argument extends number> = Pairs extends [
  [infer Axis extends CoreAxis, infer Found],
  ...infer Rest,
]
  ? Constrained<LengthOf<Axis, Bound>, Found> extends infer Agreement extends unknown[]
    ? [Agreement] extends [never]
      ? WrongLength<Argument, Axis['name'], LengthOf<Axis, Bound>[0], Found>
      : BindAxes<Rest, Exclude<Bound, [Axis['key'], unknown]> | [Axis['key'], Agreement[0]], Argument>
    : never
  : [Bound];

type Constrained<Known, Found> = Known extends [infer Wanted] ? Agreed<Wanted, Found> : [Found];

// `[length]`, or `[]` while nothing is known of the axis.
type LengthOf<Axis extends CoreAxis, Bound> = Axis['name'] extends number
  ? [Axis['name']]
  : [Extract<Bound, [Axis['key'], unknown]>] extends [never]
    ? []
    : Bound extends [Axis['key'], infer Length]
      ? [Length]
      : never;

// 4. Append the output's core.
type OutputCore<Core, Bound, Done extends unknown[] = []> = Core extends [infer Axis extends CoreAxis, ...infer Rest]
  ? Axis['name'] extends Formula
    ? WithComputed<Evaluate<Axis['name'], Bound>, Axis['name'], Rest, Bound, Done>
    : OutputCore<Rest, Bound, [...Done, LengthOf<Axis, Bound> extends [infer Length] ? Length : number]>
  : Done;

type WithComputed<Length, Text extends string, Rest, Bound, Done extends unknown[]> = Length extends number
  ? OutputCore<Rest, Bound, [...Done, Length]>
  : NoLength<Text>;

type Assembled<Loop, Core> = Loop extends unknown[] ? (Core extends unknown[] ? [...Loop, ...Core] : Core) : Loop;

/** The length of each axis so far, by its key. */
export type BoundLengths = Map<string, number>;

/**
 * The keys of the `?` axes that are absent at these ranks, one rank for each input. As in NumPy, an argument with too
 * few axes gives up its `?` axes from the left, and an axis that one argument lacks is absent from all.
 */
export function absentAxes({ inputs }: Signature, ranks: readonly number[]): Set<string> {
  const absent = new Set<string>();
  inputs.forEach((core, index) => {
    for (const { optional, key } of core) if (optional && present(core, absent).length > ranks[index]!) absent.add(key);
  });
  return absent;
}

/** The axes of a core that are not absent. */
export function present(core: readonly CoreAxis[], absent: ReadonlySet<string>): CoreAxis[] {
  return core.filter(({ key }) => !absent.has(key));
}

/** The length that an axis must have, if anything has settled it. */
export function lengthOf({ name, key }: CoreAxis, bound: BoundLengths): number | undefined {
  if (typeof name === 'number') return bound.get(key) ?? name;
  return bound.get(key) ?? (isFormula(name) ? evaluate(name, bound) : undefined);
}

/** Whether lengths fit a core and, where they do not, the reason, to follow the argument's name. */
export type Binding = { readonly fits: true } | { readonly fits: false; readonly reason: string };

/** The {@link Binding} of lengths that fit. */
const FITS: Binding = { fits: true };

/** The {@link Binding} of a shape that is shorter than its core. */
export const TOO_FEW_AXES: Binding = { fits: false, reason: 'needs more axes' };

/**
 * Binds lengths to the axes of `core` from `start` on, up to the first that does not fit. Lengths before axis 0 belong
 * to the loop, and a negative length is not known: both are passed over, as `_` is.
 */
export function bindAxes(lengths: Shape, core: readonly CoreAxis[], start: number, bound: BoundLengths): Binding {
  for (let index = 0; index < lengths.length; index++) {
    const found = lengths[index]!;
    const axis = core[start + index];
    if (!axis || axis.name === '_' || found < 0) continue;
    const wanted = lengthOf(axis, bound) ?? found;
    if (found !== wanted) return { fits: false, reason: wrongLength(axis.name, wanted, found) };
    bound.set(axis.key, found);
  }
  return FITS;
}
