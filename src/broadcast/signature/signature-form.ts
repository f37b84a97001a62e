import type { CoreAxis } from '../../algebra/signature/parsed-signature.js';
import type { Add } from '../../arithmetic/operations.js';
import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { AnyValue } from '../../inference/any-value.js';
import type { Option } from '../../inference/optional.js';
import type { AsList } from '../../inference/restated.js';
import type { EmptyShapes, EndsIn, Hiding } from '../../shape/empty-shapes.js';
import type { Measure, Prefixed } from '../../shape/measure.js';
import type { RankOf } from '../../shape/shape-of.js';
import type { Open, WithAxesLeft } from '../../traits/open.js';
import type { loopRank } from '../../traits/symbols.js';
import type { CanOpen, Wrapper } from '../../traits/wrappers.js';
import type { AlignOf } from '../options.js';
import type { LoneArgument } from '../result/form.js';
import type { CoveringShape } from './covering-shape.js';
import type { ApplyWithEmpties, CoreAt } from './empty.js';
import type { RaggedCells, RaggedLoop } from './ragged-cells.js';

/** The arguments, with each wrapper reaching down through its cell. */
export type AsRead<Parsed, Args extends unknown[]> = AsList<{
  [Index in keyof Args]: ThroughCell<Args[Index], CoreAt<Parsed, Index>>;
}>;

type ThroughCell<Argument, Core> = AnyValue extends Argument
  ? Argument
  : Argument extends Wrapper
    ? Core extends CoreAxis[]
      ? [Argument[typeof loopRank], true] extends [0, Core[number]['optional']]
        ? AtOwnRank<Argument['value']>
        : WithAxesLeft<Argument['value'], Add<Argument[typeof loopRank], Core['length']>>
      : never
    : Argument;

type AtOwnRank<Cell> = Cell extends unknown ? WithAxesLeft<Cell, RankOf<Cell>> : never;

/** The form of the result, or a mismatch. */
// The bound of the `infer` is all that the compiler learns of it while the arguments are generic.
export type SignatureForm<Parsed, Args extends unknown[], Options> = [
  ApplyToReadings<
    Parsed,
    AsList<{
      [Index in keyof Args]: Reading<
        Args[Index],
        CoreAt<Parsed, Index>,
        ForItems<CoreAt<Parsed, Index>, Options>,
        Option<Options, 'empty'>
      >;
    }>,
    Options
  >,
] extends [infer Form extends Shape | ShapeMismatch | LoneArgument<unknown, Shape>]
  ? Form
  : never;

// Where cells have axes, the `empty` option speaks of them, and not of items.
type ForItems<Core, Options> = [Core, Option<Options, 'empty'>] extends [[], unknown] | [unknown, false]
  ? Options
  : { isItem: Option<Options, 'isItem'> };

/** The shape of an argument, or what a ragged literal has instead. */
type Reading<Argument, Core, Options, Empty> = [HasCells<ThroughCell<Argument, Core>>] extends [false]
  ? ShapeMismatch<'a wrapper leaves too few axes for the cells; lower its rank'>
  : [RaggedCells<ThroughCell<Argument, Core>, Core, Options>] extends [infer Found extends object]
    ? Found
    : ArgumentShape<Argument, Core, Options> | AcceptedEmpties<Argument, Core, Options, Empty>;

// Without the option, an empty argument whose type does not show it is mostly an error; with it, it has a result.
type AcceptedEmpties<Argument, Core, Options, Empty> = [Core, Empty] extends [[], unknown] | [unknown, false]
  ? never
  : EachHiding<EmptyShapes<Argument, Options>>;

type EachHiding<S> = S extends unknown ? Hiding<S> : never;

type HasCells<Argument> = Argument extends Wrapper ? CanOpen<Argument['value'], Argument[typeof loopRank]> : true;

type ArgumentShape<Argument, Core, Options> = Argument extends Wrapper
  ? CoveringShape<ThroughCell<Argument, Core>, Options>
  : MayHide<CoveringShape<Argument, Options>, Argument, Core, Options>;

type MayHide<S, Argument, Core, Options> = S extends [...unknown[], 0]
  ? [Core] extends [[]]
    ? S
    : [Measure<Argument, Options, 'declared'>] extends [ShapeMismatch]
      ? S
      : EndsIn<Open<Argument, Options>, S, Options>
  : S;

type ApplyToReadings<Parsed, Readings extends unknown[], Options> = [Readings[number]] extends [infer Each]
  ? [Extract<Each, ShapeMismatch>] extends [never]
    ? [Extract<Each, RaggedLoop>] extends [never]
      ? Apply<Parsed, Readings, Options>
      : AroundCell<
          Apply<Parsed, WithLoop<Readings, []>, Options>,
          Apply<Parsed, WithLoop<Readings, [1]>, Options>,
          RaggedLoops<Readings>
        >
    : Extract<Each, ShapeMismatch>
  : never;

type Apply<Parsed, Shapes extends unknown[], Options> = ApplyWithEmpties<
  Parsed,
  Shapes,
  Option<Options, 'empty'>,
  AlignOf<Options>
>;

type WithLoop<Readings extends unknown[], Loop extends Shape> = {
  [Index in keyof Readings]: Readings[Index] extends RaggedLoop<unknown, infer Cell extends Shape>
    ? [...Loop, ...Cell]
    : Readings[Index];
};

type RaggedLoops<Readings> = Readings extends [infer First, ...infer Rest]
  ? [First] extends [RaggedLoop<infer Outer>]
    ? [Outer, ...RaggedLoops<Rest>]
    : RaggedLoops<Rest>
  : [];

// No other argument has loop axes if one more axis on the ragged argument is one more on the result.
type AroundCell<ForOne, ForRow, Loops> = [ForOne] extends [ShapeMismatch]
  ? ForOne
  : [Loops, Extract<Prefixed<1, ForOne>, ForRow>] extends [[infer Outer], [1, ...infer Cell extends Shape]]
    ? [Extract<Prefixed<1, ForOne>, ForRow>] extends [never]
      ? NotAlone
      : LoneArgument<Outer, Cell>
    : NotAlone;

type NotAlone = ShapeMismatch<'a ragged argument must be the only one with axes to loop over; even its rows out'>;
