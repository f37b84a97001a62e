import type { ShapeMismatch } from '../errors.js';
import type { Nested } from '../forms/nested.js';
import type { ElementOf } from '../shape/element-of.js';
import type { Hint } from '../traits/hint.js';
import type { ItemOptions } from '../traits/item.js';
import type { Wrapper } from '../traits/wrappers.js';

/**
 * Stands in a compile error for the containers that a lifted function accepts, where an argument holds something else.
 * No value has this type; to annotate a parameter, use {@link Nested}.
 *
 * @example
 * ```ts
 * const double = lift((x: number) => x * 2);
 * double(['one', 'two']); // compile error: number | ContainerOf<number>
 * ```
 */
// It is iterable so that completions work inside a literal, and no array so that the literal gets one error, not many.
export interface ContainerOf<Element> extends Iterable<Element | ContainerOf<Element>> {
  readonly 'elements of the right type': Element;
}

/** The constraint on the inferred arguments. It rejects nothing, and gives each literal the context of its parameter. */
export type ArgumentHints<Elements extends unknown[]> = number extends Elements['length']
  ? Hints<Elements>
  : [...Hints<Elements>, ...unknown[]];

type Hints<Elements extends unknown[]> = {
  [Index in keyof Elements]?: Hint<unknown extends Elements[Index] ? never : Elements[Index]>;
};

/**
 * The parameters of a lifted function, for one call whose inferred arguments are `Args` and whose shapes give `Outcome`.
 *
 * The condition always holds. Its other branch is where the compiler infers `Args`, so the first is free to keep the
 * author's parameter names and to put each error on its argument.
 */
export type LiftedParameters<
  Elements extends unknown[],
  Args extends unknown[],
  Options extends ItemOptions,
  Outcome,
  AsRead extends unknown[] = Args,
> = [...EachParameter<Elements, AsRead, Options, Outcome>, ...Surplus<Elements, Args>] extends infer Checked extends
  ArgumentHints<Elements>
  ? Checked
  : Args;

// A function with fewer parameters is a valid callback, so `xs.map(f)` is rejected only if `f` has one for the index.
type Surplus<Elements extends unknown[], Args> = Args extends { [Index in keyof Elements]?: unknown }
  ? []
  : [...surplus: ShapeMismatch<'too many arguments; in a callback such as map, write (x) => f(x)'>[]];

/** Whether every required argument is there. While one is not, the editor shows the forms. */
export type IsComplete<Elements extends unknown[], Args> = Args extends [
  ...{ [Index in keyof Elements]: unknown },
  ...unknown[],
]
  ? true
  : false;

type EachParameter<Elements extends unknown[], Args extends unknown[], Options extends ItemOptions, Outcome> = {
  [Index in keyof Elements]: Index extends `${number}`
    ? Index extends keyof Args
      ? Checked<Elements[Index], Args[Index], Options, Index extends LastIndex<Args> ? Outcome : []>
      : NotYetGiven<Elements[Index], Args, Elements['length']>
    : Checked<Elements[Index], RestArguments<Elements, Args>, Options, Outcome>;
};

// With many parameters the spelled-out forms would not fit the editor's line.
type NotYetGiven<Element, Args extends unknown[], Count> = [number, Count] extends [Args['length'], unknown]
  ? Nested<Element>
  : [Count] extends [1 | 2 | 3]
    ? Element | Element[] | Element[][]
    : Nested<Element>;

type LastIndex<Args> = Args extends [unknown, ...infer Rest] ? `${Rest['length']}` : never;

type RestArguments<Elements, Args extends unknown[]> = '0' extends keyof Elements
  ? [Elements, Args] extends [[unknown?, ...infer OtherElements], [unknown?, ...infer OtherArgs]]
    ? RestArguments<OtherElements, OtherArgs>
    : never
  : Args[number];

// For a generic argument the verdict stays open, and the compiler checks it against the intersection of each table's
// entries: `Nested` for the first, and for the second `any`, which swallows the errors.
type Checked<Element, Argument, Options extends ItemOptions, Outcome> = Accepted<Element>[Verdict<
  Element,
  Argument,
  Options,
  Outcome
>] &
  Rejected<Element, Outcome>[Verdict<Element, Argument, Options, Outcome>];

type Verdict<Element, Argument, Options extends ItemOptions, Outcome> = [
  ElementOf<Argument, Options>,
  Element,
  Outcome,
] extends [unknown, unknown, unknown]
  ? SettledVerdict<Element, Argument, Options, Outcome>
  : 'generic';

// Until the compiler has typed a callback among the arguments, each of them stands at its constraint, a `Hint`.
type SettledVerdict<Element, Argument, Options extends ItemOptions, Outcome> = [ElementOf<Argument, Options>] extends [
  Element,
]
  ? [Outcome] extends [ShapeMismatch]
    ? 'mismatch'
    : [Extract<Argument, Wrapper>] extends [never]
      ? 'fits'
      : 'wrapped'
  : Hint extends Argument
    ? 'fits'
    : [Argument] extends [Nested<Element>]
      ? 'takenApart'
      : 'wrongElement';

interface Accepted<Element> {
  fits: Nested<Element>;
  wrapped: unknown;
  generic: unknown;
  mismatch: unknown;
  takenApart: unknown;
  wrongElement: unknown;
}

interface Rejected<Element, Outcome> {
  fits: unknown;
  wrapped: unknown;
  generic: any;
  mismatch: Outcome;
  takenApart: ShapeMismatch<'this would be taken apart, but fn wants it whole; use asScalar or the isItem option'>;
  wrongElement: Element | ContainerOf<Element>;
}
