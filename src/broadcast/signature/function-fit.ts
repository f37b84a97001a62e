import type { AgreedShape } from '../../algebra/common/length-agreement.js';
import type { ParseSignature } from '../../algebra/signature/parse.js';
import type { CoreAxis, Signature } from '../../algebra/signature/parsed-signature.js';
import type { SeveralOutputs } from '../../algebra/signature/several-outputs.js';
import type { Shape } from '../../core.js';
import type { ShapeMismatch } from '../../errors.js';
import type { AnyValue } from '../../inference/any-value.js';
import type { Option } from '../../inference/optional.js';
import type { AsList } from '../../inference/restated.js';
import type { ElementOf } from '../../shape/element-of.js';
import type { Measure } from '../../shape/measure.js';
import type { IsScalar } from '../../traits/is-scalar.js';
import type { Shaped } from '../../traits/shaped.js';
import type { ItemsBelow } from '../../traits/wrappers.js';
import type { LiftOptions, SignatureOptions, Storable } from '../options.js';
import type { Looped } from '../whole.js';
import type { CoreAt } from './empty.js';

/** The type of the elements in each parameter's cells. */
export type Elements<Parsed, Params extends unknown[]> = AsList<{
  [Index in keyof Params]: CellElement<Params[Index], CoreAt<Parsed, Index>>;
}>;

// Plain arrays are opened here, which leaves a generic element as it is.
type CellElement<Cell, Core> = Core extends []
  ? Cell
  : Core extends [unknown, ...infer Inner]
    ? [[Cell]] extends [[readonly (infer Entry)[]]]
      ? CellElement<Entry, Inner>
      : ItemsBelow<Cell, Core['length']>
    : ElementOf<Cell>;

/** A mismatch if the signature has a typo or `F` cannot take or return its cells; else a shape, to pass the gate. */
export type FunctionFit<Text extends string, F extends (...args: never[]) => unknown, Options extends LiftOptions> =
  ParseSignature<Text> extends infer Parsed
    ? Parsed extends Signature<string, infer Inputs extends CoreAxis[][], infer Outputs extends CoreAxis[][]>
      ? true extends IsUnread<Inputs, F>
        ? []
        : Cells<Inputs, Elements<Parsed, Looped<Parameters<F>, Options>>, Options> extends Looped<
              Parameters<F>,
              Options
            >
          ? Text extends SeveralOutputs
            ? OutputsFit<Text, Outputs, ReturnType<F>, Options>
            : OutputFit<Text, Outputs[0], ReturnType<F>, Options>
          : ShapeMismatch<`the parameters of fn are not the cells that '${Text}' describes`>
      : Parsed
    : never;

// Nothing can be checked if the text is no literal, or while `F` stands at its constraint because `fn` is not yet typed.
type IsUnread<Inputs extends unknown[], F> =
  (number extends Inputs['length'] ? true : false) | (((...args: never[]) => unknown) extends F ? true : false);

type Cells<Inputs extends CoreAxis[][], CellElements extends unknown[], Options> = {
  [Index in keyof Inputs]: Cell<
    Index extends keyof CellElements ? CellElements[Index] : CellElements[number],
    Inputs[Index],
    Options
  >;
};

// Without `isItem`, a container below the core axes would be opened too, so the parameter has too high a rank.
type Cell<Element, Core extends CoreAxis[], Options> =
  true extends IsScalar<Element>
    ? Shaped<Element, Lengths<Core>>
    : [Core, Option<Options, 'isItem'>] extends [[unknown, ...unknown[]], false]
      ? unknown
      : Shaped<Element, Lengths<Core>>;

type Lengths<Core extends CoreAxis[]> = Extract<
  { [Axis in keyof Core]: Core[Axis] extends CoreAxis<infer Name extends number, false> ? Name : number },
  number[]
>;

type OutputsFit<
  Text extends string,
  Outputs extends CoreAxis[][],
  Result,
  Options extends SignatureOptions,
> = AnyValue extends Result
  ? []
  : [Result] extends [readonly unknown[]]
    ? Outputs['length'] extends Result['length'] | LeftToRunTime<Result>
      ? OrFits<
          Extract<
            { [Index in keyof Outputs]: OutputFit<Text, Outputs[Index], CellAt<Result, Index>, Options> }[number],
            ShapeMismatch
          >
        >
      : NotOneForEach<Text>
    : NotOneForEach<Text>;

// A literal such as `[x]` may stand for a list of any length, which is checked when `fn` returns it.
type LeftToRunTime<Result> = [Result] extends [[unknown]] ? number : never;

type OrFits<Faults> = [Faults] extends [never] ? [] : Faults;

type NotOneForEach<Text extends string> = Text extends unknown
  ? ShapeMismatch<`fn must return a tuple with one cell for each output of '${Text}'`>
  : never;

/** What a list has for the output at `Index`. Anything else stands for every output. */
export type CellAt<List, Index> = List extends readonly unknown[]
  ? Index extends keyof List
    ? List[Index]
    : List[number]
  : List;

type OutputFit<Text extends string, Output extends CoreAxis[], Result, Options extends SignatureOptions> = [
  Result,
] extends [never]
  ? []
  : [AgreedCell<Measure<Result, Options, 'declared'>, Lengths<Output>>] extends [never]
    ? ShapeMismatch<`fn does not return the cell that '${Text}' describes`>
    : [ElementOf<Result, Options>] extends [Storable<Options>]
      ? []
      : ShapeMismatch<'the into option cannot hold what fn returns'>;

type AgreedCell<Found, Wanted extends unknown[]> = Found extends Shape ? AgreedShape<[...Found], Wanted> : never;
