import type { ShapeMismatch } from '../errors.js';
import type { Hint } from './hint.js';
import type { Veiled } from './staged.js';

/**
 * The parameters `Gated`, followed by `End`, which depends on the call's arguments and so defers the list until they are
 * inferred as `Given`. A wrapper uses it in a public type of this form:
 *
 *     CallParameters<Gated, End> extends infer List extends Context<Expected> ? List : Given
 *
 * The condition always holds. The other branch is only where the compiler infers `Given`, which leaves the first free to
 * keep the author's parameter names and to put each error on its argument.
 */
export type CallParameters<Gated extends unknown[], End extends unknown[]> = Veiled<[...Gated, ...End]>;

/** Refuses more arguments than `List` has, where it has `Count`: in `xs.map(f)`, `f` would take the index for one. */
export type NoSurplus<List extends unknown[], Count, Given> = Given extends { [Index in keyof List]?: unknown }
  ? []
  : Required<List>['length'] extends Count
    ? [...surplus: ShapeMismatch<'too many arguments; in a callback such as map, write (x) => f(x)'>[]]
    : [];

/**
 * A parameter that is gated on its argument, `Given`. `Fault` is `never`, or a type that says what is wrong.
 *
 * A known argument meets one member of each table: `Accepted`, nothing, or its `Fault`. A generic one must meet every
 * member, which leaves `Accepted`, since `any` swallows the second table.
 */
export type GatedParameter<Given, Accepted, Fault> = {
  passes: Accepted;
  exempt: unknown;
  fails: unknown;
  generic: unknown;
}[ParameterVerdict<Given, Accepted, Fault>] &
  { passes: unknown; exempt: unknown; fails: Fault; generic: any }[ParameterVerdict<Given, Accepted, Fault>];

// What is right though it is no `Accepted`, such as `asScalar(x)` or a union that only may fail, is `exempt`.
// Until the compiler has typed a callback among the arguments, each of them stands at its constraint, a `Hint`.
type ParameterVerdict<Given, Accepted, Fault> = [Fault] extends [unknown]
  ? Hint extends Given
    ? 'passes'
    : [Fault] extends [never]
      ? [Given] extends [Accepted]
        ? 'passes'
        : 'exempt'
      : 'fails'
  : 'generic';
