// The declared result of a function, with the lengths that a signature gives it. What is not declared as plain arrays,
// such as a typed array or a record, stays as it is.
import type { ParseSignature } from '../../algebra/signature/parse.js';
import type { CoreAxis, Signature } from '../../algebra/signature/parsed-signature.js';
import type { SeveralOutputs, SplitOutputs } from '../../algebra/signature/several-outputs.js';
import type { NestedArray, VectorOf } from '../../traits/shaped.js';
import type { SignatureOptions } from '../options.js';
import type { SignatureResult } from '../signature/signature-result.js';
import type { Batching, DescribedArguments, HasEachInput } from './declared-parameters.js';
import type { AtOnce, InPromise, Later } from './promised.js';
import type { Ruled } from './rule.js';

/** What a function that is declared to return `Returned` gives for the arguments `Args`. */
export type ShapedResult<Text extends string, Args extends unknown[], Returned, Options extends SignatureOptions> =
  HasEachInput<Text, Args> extends true
    ? EachShapedTiming<
        Text,
        DescribedArguments<Text, Args, Options>,
        Returned,
        Options,
        AtOnce<Options, Returned>,
        Later<Options, Returned>
      >
    : Options extends Batching
      ? NestedArray<Returned>
      : Returned;

// As the branch of a conditional type, the union is not shown under this name.
type EachShapedTiming<
  Text extends string,
  Cells extends unknown[],
  Returned,
  Options extends SignatureOptions,
  Now,
  Promised,
> = [Options] extends [unknown]
  ? | (Now extends [infer Result] ? ShapedOutputs<Text, Cells, Result, Options> : never)
    | (Promised extends [infer Result]
        ? InPromise<Options, Returned, ShapedOutputs<Text, Cells, Result, Options>>
        : never)
  : never;

type ShapedOutputs<
  Text extends string,
  Cells extends unknown[],
  Result,
  Options extends SignatureOptions,
> = Text extends SeveralOutputs
  ? EachShapedOutput<SplitOutputs<Text>, Cells, Result, Options>
  : ShapedOutput<Text, Cells, Result, Options, OutputCoreOf<Text>>;

type EachShapedOutput<
  Texts extends string[],
  Cells extends unknown[],
  Result,
  Options extends SignatureOptions,
> = Result extends readonly [unknown, ...unknown[]]
  ? {
      [Index in keyof Result]: Index extends keyof Texts
        ? ShapedOutputs<Texts[Index] & string, Cells, Result[Index], Options>
        : Result[Index];
    }
  : AsDeclaredCell<Texts[0], Cells, Result, Options>;

type OutputCoreOf<Text extends string> =
  ParseSignature<Text> extends Signature<string, unknown, [infer Core extends CoreAxis[]]> ? Core : [];

type ShapedOutput<
  Text extends string,
  Cells extends unknown[],
  Result,
  Options extends SignatureOptions,
  Core extends CoreAxis[],
> = Core extends []
  ? AsDeclaredCell<Text, Cells, Result, Options>
  : BelowCore<
        Options extends Batching ? Result : Extract<Result, readonly unknown[]>,
        Core,
        Core[number]['optional']
      > extends [infer Element]
    ? SignatureResult<Text, Cells, Element, ReadonlyAs<Result, Options>> | BesideArrays<Result, Element, Core>
    : AsDeclaredCell<Text, Cells, Result, Options>;

/** A result whose own lengths are not stated. Where the function loops, the outer axes go around it. */
type AsDeclaredCell<
  Text extends string,
  Cells extends unknown[],
  Result,
  Options extends SignatureOptions,
> = Options extends Batching
  ? SignatureResult<Text extends `${infer Inputs}->${string}` ? `${Inputs}->()` : Text, Cells, Result, Options>
  : Result;

/** A box with what lies below the axes of `Core`; `false` unless plain arrays hold it. An optional axis may be absent. */
type BelowCore<T, Core, HasOptional> = Core extends [unknown, ...infer Inner]
  ? (true extends HasOptional ? Extract<T, readonly unknown[]> : T) extends infer Rows extends readonly unknown[]
    ? [IsPlainRow<Rows>] extends [true]
      ? [Rows] extends [never]
        ? false
        : BelowCore<Rows[number], Inner, HasOptional>
      : false
    : false
  : [T];

type IsPlainRow<Row extends readonly unknown[]> = Row extends unknown
  ? VectorOf<Row[number], Row['length']> extends Row
    ? true
    : false
  : never;

/** What is declared beside the arrays, such as `null`; but not the element, which the signature gives where it has no axes. */
type BesideArrays<Result, Element, Core extends CoreAxis[]> = Exclude<
  Result,
  readonly unknown[] | (false extends Core[number]['optional'] ? never : Element)
>;

type ReadonlyAs<Result, Options extends SignatureOptions> = [Extract<Result, readonly unknown[]>] extends [unknown[]]
  ? Options
  : Omit<Options, '~rules'> & Ruled<(Options extends { '~rules': infer Rules } ? Rules : unknown) & { readonly: true }>;
