// The parameters of a function that keeps its declared types, and whose first ones a signature checks: `WithShapes`.
import type { ParseSignature } from '../../algebra/signature/parse.js';
import type { CoreAxis, Signature } from '../../algebra/signature/parsed-signature.js';
import type { IsAssignableNow } from '../../compiler/now.js';
import type { ShapeMismatch } from '../../errors.js';
import type { AsList } from '../../inference/restated.js';
import type { OfRanks } from '../../shape/may-have-rank.js';
import type { ReadonlyNestedArray } from '../../traits/shaped.js';
import type { AsScalar, CanOpen } from '../../traits/wrappers.js';
import type { FirstArguments } from '../arity.js';
import type { BlamedOn, ForCaller } from '../blame.js';
import type { IsComplete, MismatchIn } from '../parameters.js';
import type { Elements } from '../signature/function-fit.js';
import type { SignatureCallForm } from '../signature/signature-result.js';

/** The core axes of each input of a signature. */
export type InputsOf<Text extends string> =
  ParseSignature<Text> extends Signature<string, infer Inputs extends CoreAxis[][]> ? Inputs : [];

/** The ranks of one cell with these axes: each that is marked `?` may be absent. */
export type CellRanks<Core, Present extends unknown[] = []> = Core extends [infer Axis extends CoreAxis, ...infer Rest]
  ? CellRanks<Rest, [...Present, 0]> | (Axis['optional'] extends true ? CellRanks<Rest, Present> : never)
  : Present['length'];

/** The options of a function that loops over outer axes. */
export type Batching = { '~rules': { batch: true } };

/** The arguments that the signature describes. Unless the function loops, each is marked as one cell. */
export type DescribedArguments<Text extends string, Args extends unknown[], Options> = Options extends Batching
  ? FirstArguments<Args, InputsOf<Text>['length']>
  : AsList<EachAsCell<FirstArguments<Args, InputsOf<Text>['length']>>>;

type EachAsCell<Args> = { [Index in keyof Args]: AsScalar<Args[Index]> };

/** Whether a call has an argument for each input of the signature. */
export type HasEachInput<Text extends string, Args> = IsComplete<InputsOf<Text>, Args>;

/** The parameters `List`, with a mismatch in the place of the one whose argument does not fit the signature. */
export type DeclaredParameters<
  Text extends string,
  List extends unknown[],
  Args extends unknown[],
  Options,
> = EachDeclared<
  List,
  Args,
  InputsOf<Text>,
  Elements<ParseSignature<Text>, List>,
  Options,
  HasEachInput<Text, Args> extends true
    ? MismatchIn<Args, SignatureCallForm<Text, DescribedArguments<Text, Args, Options>, Options>>
    : never
>;

type EachDeclared<List, Args, Inputs extends CoreAxis[][], CellElements, Options, Mismatch> = {
  [Index in keyof List]: Index extends keyof Inputs & `${number}`
    ? Index extends keyof Args
      ? OneDeclared<
          Options,
          Args[Index],
          Options extends Batching ? ReadonlyNestedArray<List[Index]> : List[Index],
          RankMismatch<
            Args[Index],
            Inputs[Index],
            CellElements[Index & keyof CellElements],
            Options,
            ForCaller<
              BlamedOn<
                Mismatch,
                Args[Index],
                CountUpTo<Index>,
                CountUpTo<Index> extends Inputs['length'] ? true : false,
                Options
              >
            >
          >
        >
      : Options extends Batching
        ? ReadonlyNestedArray<List[Index]>
        : List[Index]
    : List[Index];
};

// An argument that is not of its declared type gets the compiler's own error.
type OneDeclared<Key, Argument, Accepted, Fault> = [MismatchIn<Key, Fault>] extends [never]
  ? Accepted
  : IsAssignableNow<Key, Argument, Accepted> extends true
    ? Fault
    : Accepted;

type CountUpTo<Index, Before extends unknown[] = []> = `${Before['length']}` extends Index
  ? [...Before, 0]['length']
  : CountUpTo<Index, [...Before, 0]>;

// A declared type may admit other ranks than the signature does, as `NestedArray<number>` would.
type RankMismatch<Argument, Core, Element, Options, Otherwise> =
  CanOpen<Argument, CellRanks<Core> & number> extends false
    ? ShapeMismatch<'the argument is not nested deeply enough'>
    : Options extends Batching
      ? Otherwise
      : [AdmitsMoreAxes<Element>, OfRanks<Argument, CellRanks<Core> & number, {}>] extends [true, never]
        ? ShapeMismatch<'the argument is nested too deeply'>
        : Otherwise;

type AdmitsMoreAxes<Element> = [Extract<Element, readonly unknown[]>] extends [never]
  ? false
  : [Element] extends [readonly unknown[]]
    ? false
    : true;
