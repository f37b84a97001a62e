// The parameters of a wrapped or annotated function depend on the call's own arguments. Their public type has this form:
//
//     Unmatched<Veiled<ParametersFor<Given>> extends infer List extends Context<Expected> ? List : Given>
//
// The condition always holds. The other branch is only where the compiler infers `Given`, which leaves the first free to
// keep the author's parameter names and to put each error on its argument. `ParametersFor` starts with a condition on
// `Given`, so that the compiler does none of its work before it has inferred the arguments.
import type { After, IsAssignableNow, IsDeferredNow } from '../compiler/now.js';
import type { ShapeMismatch } from '../errors.js';
import type { Gate } from './gate.js';
import type { Hint } from './hint.js';

/** Refuses more arguments than `List` has, where it has `Count`: in `xs.map(f)`, `f` would take the index for one. */
export type NoSurplus<List extends unknown[], Count, Given, Fix extends string = 'write (x) => f(x)'> = Given extends {
  [Index in keyof List]?: unknown;
}
  ? []
  : Required<List>['length'] extends Count
    ? [...surplus: ShapeMismatch<`too many arguments; in a callback such as map, ${Fix}`>[]]
    : [];

/**
 * One parameter of a call with the arguments `Call`, gated on its own argument, `Given`. `Fault` is `never`, or a type
 * that says what is wrong. Where that waits for a type parameter, the argument must simply be `Accepted`.
 */
export type GatedParameter<Call, Given, Accepted, Fault> = GatedNow<After<Call, 0>, Given, Accepted, Fault>;

// The key is the same for every call, so the compiler can reuse its work.
type GatedNow<Key, Given, Accepted, Fault> =
  IsDeferredNow<Key, Fault> extends false
    ? (Gate<Fault, Accepted> & { exempt: unknown })[ParameterVerdict<Key, Given, Accepted, Fault>]
    : Accepted;

// What is right though it is no `Accepted`, such as `asScalar(x)` or a union that only may fail, is `exempt`.
// Until the compiler has typed a callback among the arguments, each of them stands at its constraint, a `Hint`.
type ParameterVerdict<Key, Given, Accepted, Fault> = [Fault] extends [never]
  ? IsAssignableNow<Key, Given, Accepted> extends true
    ? 'passes'
    : 'exempt'
  : IsAssignableNow<Key, Hint, Given> extends true
    ? 'passes'
    : 'fails';
