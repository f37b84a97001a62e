import type { AnyValue } from '../inference/any-value.js';
import type { PatternVerdict } from './matching/pattern-verdict.js';
import type { Matched, Narrow } from './patterns/matched-value.js';
import type { Pattern } from './patterns/pattern.js';

/** The parameters that a method's patterns give it, within the `Declared` ones of an open function. */
// The bound of the `infer` shows that this is a list, so the compiler need not explore it to allow a rest parameter.
export type ParametersFor<Patterns, Declared extends readonly unknown[] = unknown[]> =
  FixedAndRest<Patterns, Declared> extends infer List extends unknown[] ? List : never;

type FixedAndRest<Patterns, Declared extends readonly unknown[]> = Patterns extends readonly [
  ...infer Fixed,
  Pattern<'rest', [infer Others]>,
]
  ? FixedParameters<Fixed, Declared> extends infer Leading extends unknown[]
    ? [...Leading, ...ParameterFor<LaterParameters<Declared, Fixed>[number], Others>[]]
    : never
  : FixedParameters<Patterns, Declared>;

type LaterParameters<Declared extends readonly unknown[], Fixed> = [Declared, Fixed] extends [
  readonly [unknown, ...infer Later],
  [unknown, ...infer LaterFixed],
]
  ? LaterParameters<Later, LaterFixed>
  : Declared;

type FixedParameters<Patterns, Declared extends readonly unknown[]> = Patterns extends readonly [...infer Parts]
  ? { [K in keyof Parts]: ParameterFor<K extends keyof Declared ? Declared[K] : Declared[number], Parts[K]> }
  : never;

type ParameterFor<Declared, P> = AnyValue extends Declared
  ? Matched<P>
  : Declared extends unknown
    ? PatternVerdict<Declared, P, never> extends 'no'
      ? never
      : Narrow<Declared, Matched<P>>
    : never;
