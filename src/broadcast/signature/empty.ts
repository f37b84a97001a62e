import type { FinishedShape } from '../../algebra/common/result.js';
import { type ApplySignature, bindAxes, type BoundLengths } from '../../algebra/signature/bind.js';
import type { CoreAxis, Signature } from '../../algebra/signature/parsed-signature.js';
import type { Shape } from '../../core.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import type { HasMoreUnions } from '../../inference/union-count.js';
import type { MaxUnionArguments } from '../../limits.js';
import { type Ambiguous, AMBIGUOUS, type Hiding } from '../../shape/empty-shapes.js';
import type { Layout } from '../../shape/read/layout.js';
import type { SignatureOptions } from '../options.js';

/** Applies a signature to shapes of which some may be {@link Hiding}. Twin of {@link loopRankOfEmpty}. */
export type ApplyWithEmpties<Parsed, Shapes extends unknown[], Choice, Alignment> = [
  Extract<Shapes[number], Hiding>,
] extends [never]
  ? Applied<Parsed, Shapes, Alignment>
  : HasMoreUnions<Shapes, MaxUnionArguments> extends true
    ? number[]
    : FinishedShape<ApplyToCase<Parsed, Cases<Shapes>, Choice, Alignment>>;

/** A list of unions as a union of lists, so that one member's emptiness is not blamed on another. */
type Cases<Shapes, Done extends unknown[] = []> = Shapes extends [infer First, ...infer Rest]
  ? First extends unknown
    ? Cases<Rest, [...Done, First]>
    : never
  : Done;

type ApplyToCase<Parsed, Shapes, Choice, Alignment> = Shapes extends unknown[]
  ? Choice extends 'batch'
    ? Applied<Parsed, ReadAs<'batch', Parsed, Shapes>, Alignment>
    : [Applied<Parsed, ReadAs<'cell', Parsed, Shapes>, Alignment>, IsSettled<Parsed, Shapes>] extends [Shape, true]
      ? [Extract<Shapes[number], Hiding>] extends [never]
        ? Applied<Parsed, Shapes, Alignment>
        : Choice extends 'cell'
          ? FirstFit<
              Applied<Parsed, ReadAs<'largest cell', Parsed, Shapes>, Alignment>,
              Applied<Parsed, ReadAs<'cell', Parsed, Shapes>, Alignment>
            >
          : ShapeMismatch<Ambiguous>
      : Applied<Parsed, ReadAs<Choice extends 'cell' ? 'cell' | 'batch' : 'batch', Parsed, Shapes>, Alignment>
  : never;

type FirstFit<Preferred, Other> = Preferred extends Shape ? Preferred : Other;

type Applied<Parsed, Shapes, Alignment> = FinishedShape<ApplySignature<Parsed, Shapes, Alignment>>;

// No unknown length can keep a lone argument from holding cells of one axis.
type IsSettled<Parsed, Shapes extends unknown[]> = Parsed extends { inputs: [[unknown]] }
  ? true
  : IsLiteral<Shapes[number]>;

type IsLiteral<S> =
  S extends Hiding<infer Shown>
    ? IsLiteral<Shown>
    : S extends Shape
      ? number extends S[number]
        ? false
        : true
      : false;

type ReadAs<Reading, Parsed, Shapes extends unknown[]> = {
  [Index in keyof Shapes]: Reading extends 'largest cell'
    ? LargestCell<Shapes[Index], CoreAt<Parsed, Index>>
    : Deepened<Shapes[Index], CoreAt<Parsed, Index>, Reading>;
};

/** The core axes of one input; an open list where the signature is not a literal. */
export type CoreAt<Parsed, Index> =
  Parsed extends Signature<string, infer Inputs> ? (Index extends keyof Inputs ? Inputs[Index] : CoreAxis[]) : never;

// The reading that is tried first hides only the axes that a whole cell lacks.
type LargestCell<S, Core> = S extends Hiding<infer Shown> ? UpToCore<Shown, Core> : S;

/** A shape with axes of unknown length appended, until it has as many as the core. */
export type UpToCore<S, Core> = keyof Core extends keyof S
  ? S
  : S extends unknown[]
    ? UpToCore<[...S, number], Core>
    : never;

// A batch hides a whole cell; a cell hides any fewer axes.
type Deepened<S, Core, Reading> =
  S extends Hiding<infer Shown extends unknown[]>
    ? Core extends [unknown, ...infer Inner]
      ? (Reading extends 'cell' ? Shown : never) | Deepened<Hiding<[...Shown, number]>, Inner, Reading>
      : Reading extends 'batch'
        ? Shown
        : never
    : S;

/**
 * The number of loop axes of an argument that {@link hidesAxes}. It is a batch, and all its axes loop, if it cannot hold
 * cells; if it could be either, `choice` decides.
 */
export function loopRankOfEmpty(
  { shape }: Layout,
  core: readonly CoreAxis[],
  bound: BoundLengths,
  choice: SignatureOptions['empty'],
  name: string,
): number {
  if (choice === 'batch') return shape.length;
  for (let loopRank = Math.max(shape.length - core.length, 0); loopRank < shape.length; loopRank++) {
    const holdsCells = bindAxes(shape, core, -loopRank, new Map(bound)).fits;
    if (!holdsCells) continue;
    if (choice === undefined) fail('AMBIGUOUS_EMPTY', `${name}: ${AMBIGUOUS}`);
    return loopRank;
  }
  return shape.length;
}
