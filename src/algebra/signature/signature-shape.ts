import type { Shape } from '../../core.js';
import { argumentName, fail, rejectArgument, type ShapeMismatch } from '../../errors.js';
import type { RequireShape } from '../../inference/require-shape.js';
import type { ShapeRule } from '../common/generic/batch-axes.js';
import type { Symbolic } from '../common/generic/symbolic.js';
import { checkShapes, type ShapeOperand } from '../common/operand.js';
import type { ResolvedShape } from '../common/resolved-shape.js';
import type { WithoutMismatches, FinishedShape } from '../common/result.js';
import { broadcastAll } from '../operations/broadcast-shape.js';
import {
  absentAxes,
  type ApplySignature,
  bindAxes,
  type BoundLengths,
  cannotApply,
  lengthOf,
  present,
  TOO_FEW_AXES,
  wrongCount,
} from './bind.js';
import { type Formula, formulaFault, isFormula } from './formula.js';
import { type ParseSignature, parseSignature } from './parse.js';
import type { CoreAxis, Signature } from './parsed-signature.js';
import type { SeveralOutputs } from './several-outputs.js';

type UnboundAxis<
  Text extends string,
  Name extends string,
> = `output axis ${Name} of '${Text}' has no length; use a number or an input's name`;

function unboundAxis(text: string, name: string | number): string {
  return `output axis ${name} of '${text}' has no length; use a number or an input's name`;
}

/**
 * The shape that a generalized-ufunc signature gives for these shapes. Twin of {@link signatureShape}.
 *
 * @category Algebra
 *
 * @example
 * ```ts
 * type Dots = SignatureShape<'(n),(n)->()', [[number, 3], [3]]>; // type: [number]
 * ```
 */
export type SignatureShape<Text extends string, Shapes extends readonly ShapeOperand[]> =
  Symbolic<Applying, Shapes, Text> extends infer Result
    ? [Text] extends [SeveralOutputs]
      ? WithoutMismatches<Result>
      : FinishedShape<Result>
    : never;

interface Applying extends ShapeRule {
  name: 'Applying';
  countsFromEnd: HasEveryAxis<Extract<this['detail'], string>, this['subject']>;
  exact: ShapeOfOutputs<Extract<this['detail'], string>, this['subject']>;
}

// Whether a `?` axis is absent depends on the rank, unless each shape shows all of its core.
type HasEveryAxis<Text extends string, Shapes> = Text extends `${string}?${string}`
  ? ApplySignature<
      ParseSignature<WithoutMarks<Text>>,
      { [Index in keyof Shapes]: OfUnknownLengths<Shapes[Index]> }
    > extends unknown[]
    ? true
    : false
  : true;

type WithoutMarks<Text extends string> = Text extends `${infer Before}?${infer After}`
  ? WithoutMarks<`${Before}${After}`>
  : Text;

type OfUnknownLengths<S> = { [Axis in keyof S]: number };

type ShapeOfOutputs<Text extends string, Shapes> = Text extends SeveralOutputs
  ? ShapeOfEach<WithBoundOutput<ParseSignature<Text>>, Shapes>
  : ApplySignature<WithBoundOutput<ParseSignature<Text>>, Shapes>;

type ShapeOfEach<Parsed, Shapes> =
  Parsed extends Signature<infer Text, infer Inputs, infer Outputs extends [unknown, ...unknown[]]>
    ? OrFirstMismatch<{
        [Index in keyof Outputs]: FinishedShape<ApplySignature<Signature<Text, Inputs, [Outputs[Index]]>, Shapes>>;
      }>
    : ApplySignature<Parsed, Shapes>;

type OrFirstMismatch<List, Left = List> = Left extends [infer First, ...infer Rest]
  ? [First] extends [ShapeMismatch]
    ? First
    : OrFirstMismatch<List, Rest>
  : List;

type WithBoundOutput<Parsed> =
  Parsed extends Signature<infer Text extends string, infer Inputs extends CoreAxis[][], infer Outputs>
    ? FirstUnbound<Outputs, Inputs[number][number]['key']> extends infer Name extends string
      ? ShapeMismatch<UnboundAxis<Text, Name>>
      : Parsed
    : Parsed;

type FirstUnbound<Outputs, InputKeys> = Outputs extends [infer Output, ...infer Others]
  ? Output extends [infer Axis extends CoreAxis, ...infer Rest]
    ? Axis extends { name: number | Formula } | { key: InputKeys }
      ? FirstUnbound<[Rest, ...Others], InputKeys>
      : Axis['name']
    : FirstUnbound<Others, InputKeys>
  : false;

/**
 * The shape that a generalized-ufunc signature gives for these shapes: their outer axes broadcast together, then the
 * output's. An output axis that is `_`, or a name that no input has, is an error, since only data could tell its
 * length.
 * Several outputs give a list of shapes.
 *
 * @signature `signatureShape<Text, Shapes>(signature: Text, shapes: Shapes): SignatureShape<Text, Shapes>`
 * @param signature - Such as `'(m,n),(n)->(m)'`.
 * @param shapes - The shape of each input.
 * @returns The shape of the output; or, if there are several, a list of them.
 * @throws `SHAPE_MISMATCH` if the shapes do not fit the signature.
 * @throws `INVALID_PATTERN` for a malformed signature.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @category Algebra
 *
 * @example
 * ```ts
 * signatureShape('(m,n)->(m),(n)', [[2, 3]]); // type: [[2], [3]] => [[2], [3]]
 * signatureShape('(n?,k),(k,m?)->(n?,m?)', [[5, 2, 3], [3]]); // type: [5, 2] => [5, 2]
 * signatureShape('(n),(n)->()', [[4], [5]]); // compile error: argument 2 needs n = 4, not 5
 * signatureShape('(n),(n->()', [[4], [4]]); // compile error: expected ',' or ')' at '->()'
 * ```
 */
export function signatureShape<Text extends string, const Shapes extends readonly Shape[]>(
  this: RequireShape<SignatureShape<Text, Shapes>>,
  signature: Text,
  shapes: Shapes,
): Text extends `${string}->${string})${string}${',' | ' ' | '\t'}(${string}`
  ? Exclude<SignatureShape<Text, Shapes>, ShapeMismatch>
  : ResolvedShape<SignatureShape<Text, Shapes>>;
export function signatureShape(text: string, shapes: readonly Shape[]): Shape | Shape[] {
  if (typeof text !== 'string') rejectArgument('signature', text, 'a string');
  const signature = parseSignature(text);
  const { inputs, outputs } = signature;
  const inputKeys = inputs.flat().map(({ key }) => key);
  const unbound = outputs
    .flat()
    .find(({ name, key }) => typeof name === 'string' && !isFormula(name) && !inputKeys.includes(key));
  if (unbound) fail('INVALID_PATTERN', unboundAxis(text, unbound.name));
  checkShapes(shapes);
  const reject = (reason: string): never => fail('SHAPE_MISMATCH', cannotApply(text, shapes, reason));
  if (shapes.length !== inputs.length) reject(wrongCount(inputs.length));

  const absent = absentAxes(
    signature,
    shapes.map((shape) => shape.length),
  );
  const bound: BoundLengths = new Map();
  const loops = shapes.map((shape, index) => {
    const core = present(inputs[index]!, absent);
    const loopRank = shape.length - core.length;
    const binding = loopRank < 0 ? TOO_FEW_AXES : bindAxes(shape, core, -loopRank, bound);
    if (!binding.fits) reject(`${argumentName(index)} ${binding.reason}`);
    return shape.slice(0, loopRank);
  });
  const outer = broadcastAll(loops);
  const fault = formulaFault(signature, bound);
  if (fault) reject(fault);
  const results = outputs.map((output) => [...outer, ...present(output, absent).map((axis) => lengthOf(axis, bound)!)]);
  return results.length === 1 ? results[0]! : results;
}
