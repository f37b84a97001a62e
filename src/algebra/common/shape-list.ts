// Lists of shapes: how messages show them, and the checks that `concatShape` and `stackShape` share.
import { type FormatShape, formatShape, type Shape } from '../../core.js';
import { fail } from '../../errors.js';
import { checkShapes } from './operand.js';

/** A list of shapes as messages show it. */
export type FormatShapes<Shapes, Separator extends string> =
  JoinShapes<Shapes, Separator> extends infer Text extends string ? Text : never;

type JoinShapes<Shapes, Separator extends string, Done extends string = ''> = Shapes extends readonly [
  infer First extends readonly unknown[],
  ...infer Rest,
]
  ? Rest extends []
    ? `${Done}${FormatShape<First>}`
    : JoinShapes<Rest, Separator, `${Done}${FormatShape<First>}${Separator}`>
  : Shapes extends readonly []
    ? 'nothing'
    : `${Done}...`;

/** The message for an empty list. */
export type NothingTo<Verb extends string> = `nothing to ${Verb}; pass at least one shape`;

function nothingTo(verb: string): string {
  return `nothing to ${verb}; pass at least one shape`;
}

/** The message for two neighbours in a list that do not agree. */
export type CannotJoin<
  Verb extends string,
  A extends unknown[],
  B extends unknown[],
  Which extends string,
> = `cannot ${Verb} ${FormatShape<A>} with ${FormatShape<B>}; ${Which} must be equal`;

function cannotJoin(verb: string, a: Shape, b: Shape, which: string): string {
  return `cannot ${verb} ${formatShape(a)} with ${formatShape(b)}; ${which} must be equal`;
}

/**
 * The shapes that a normalized list is sure to hold, or one of its elements if it is sure of none. The others may be
 * missing, so they cannot make it fail.
 */
export type SureShapes<Shapes, Start extends unknown[] = [], End extends unknown[] = []> = Shapes extends [
  infer First,
  ...infer Rest,
]
  ? SureShapes<Rest, [...Start, First], End>
  : Shapes extends [...infer Initial, infer Last]
    ? SureShapes<Initial, Start, [Last, ...End]>
    : [[...Start, ...End], Shapes] extends [[], (infer Element)[]]
      ? Shapes extends []
        ? []
        : [Element]
      : [...Start, ...End];

/** The first of a list of valid shapes. Throws if there is none. */
export function firstShape(verb: string, shapes: readonly Shape[]): Shape {
  checkShapes(shapes);
  return shapes[0] ?? fail('SHAPE_MISMATCH', nothingTo(verb));
}

/** Throws unless the shapes are equal, leaving aside their lengths at position `except`. */
export function checkAgreement(verb: string, shapes: readonly Shape[], which: string, except?: number): void {
  for (let index = 1; index < shapes.length; index++) {
    const a = shapes[index - 1]!;
    const b = shapes[index]!;
    const agree = a.length === b.length && a.every((length, position) => position === except || length === b[position]);
    if (!agree) fail('SHAPE_MISMATCH', cannotJoin(verb, a, b, which));
  }
}
