import type { IsIdentical } from '../../compiler/identity.js';
import { type Class, inherits } from '../patterns/classes.js';
import { GUARDS } from '../patterns/guards.js';
import { hasKind, type Matcher, type ToMatcher } from '../patterns/matcher.js';

/**
 * Three ever more generous grounds for placing one pattern within another:
 *
 * - `'spelling'`, by how they are written: `both(a, b)` is within `a`, and `a` within `either(a, b)`.
 * - `'meaning'`, also by what they match: a subclass is within its class.
 * - `'convention'`, also this: a class is within a trait or guard that matched the same value.
 */
type Grounds = 'spelling' | 'meaning' | 'convention';

/** Whether `a` is at least as specific as `b`. Spelling decides between patterns that match the same values. */
export function isAtOrBelow(a: Matcher, b: Matcher): boolean {
  return isWithin(a, b, 'spelling') || (isWithin(a, b, 'convention') && !isWithin(b, a, 'convention'));
}

function isWithin(a: Matcher, b: Matcher, grounds: Grounds): boolean {
  // The convention does not reach into `not`, nor across a `both` or an `either` as a whole: it would put `Term` at or
  // below `both(Term, someTrait)`.
  const strictly = grounds === 'convention' ? 'meaning' : grounds;
  if (b.kind === 'both') return b.parts.every((part) => isWithin(a, part, strictly));
  if (b.kind === 'either' && b.parts.some((part) => isWithin(a, part, grounds))) return true;
  if (grounds === 'convention' && hasKind(b, 'trait', 'optIn', 'guard') && isConcrete(a)) return true;
  if (a.kind === 'either') return a.parts.every((part) => isWithin(part, b, strictly));
  if (hasKind(a, 'both', 'where') && a.parts.some((part) => isWithin(part, b, grounds))) return true;

  if (a.kind === b.kind && a.source === b.source && a.parts.length === b.parts.length) {
    return a.parts.every((part, index) =>
      a.kind === 'not' ? isWithin(b.parts[index]!, part, strictly) : isWithin(part, b.parts[index]!, grounds),
    );
  }
  if (grounds === 'spelling') return false;
  if (a.kind === 'tupleOf' && b.kind === 'arrayOf') {
    return a.parts.every((part) => isWithin(part, b.parts[0]!, grounds));
  }
  if (a.kind === 'class' && b.kind === 'class') {
    return b.source === Object || inherits(a.source as Class, b.source as Class);
  }
  return b.kind === 'anything' || (hasKind(b, 'class', 'guard') && widerThan(a).includes(b.source));
}

/** Whether every match is a primitive, or an instance of a class other than `Array` and `Object`. */
function isConcrete(pattern: Matcher): boolean {
  const { kind, source, parts } = pattern;
  if (kind === 'either') return parts.every(isConcrete);
  if (hasKind(pattern, 'both', 'where')) return parts.some(isConcrete);
  return hasKind(pattern, 'primitive', 'class') && source !== Array && source !== Object;
}

/** The built-in classes and guards that match whatever a pattern does. */
function widerThan({ kind, source, base }: Matcher): unknown[] {
  const { isScalar, isContainer, isIterable, isVector, isMatrix, is1d } = GUARDS;
  if (kind === 'primitive') return source === String ? [isScalar, isIterable] : [isScalar];
  if (base === Array) return [Array, Object, isContainer, isIterable];
  if (kind !== 'guard') return [];
  if (source === isVector) return [isContainer, is1d];
  return source === isMatrix ? [isContainer] : [];
}

/**
 * Twin of {@link isAtOrBelow}. The result includes `true` whenever the function could say so: types cannot tell a
 * subclass from a look-alike, nor one test from another.
 */
export type MayBeAtOrBelow<A, B> = MayBeWithin<A, B, true>;

// The first condition spares the compiler from starting on the rules while `B` is generic.
type MayBeWithin<A, B, ByConvention> = [B] extends [unknown]
  ? true extends RulesWithin<ToMatcher<A>, ToMatcher<B>, A, B, ByConvention>
    ? true
    : false
  : never;

/** `true` is in the result if any rule applies. `MA` and `MB` are the matchers of the patterns `A` and `B`. */
type RulesWithin<MA, MB, A, B, ByConvention> = MB extends ['anything'] | ['opaque', unknown]
  ? true
  : MA extends ['opaque', unknown]
    ? true
    : MB extends ['both', ...infer Parts]
      ? AllTrue<{ [K in keyof Parts]: MayBeWithin<A, Parts[K], false> }>
      : | (MB extends ['either', ...infer Parts] ? MayBeWithin<A, Parts[number], ByConvention> : never)
        | ([ByConvention, MB] extends [true, ['trait' | 'optIn' | 'guard', ...unknown[]]] ? MayBeConcrete<MA> : never)
        | (MA extends ['either', ...infer Parts]
            ? AllTrue<{ [K in keyof Parts]: MayBeWithin<Parts[K], B, false> }>
            : MA extends ['both' | 'where', ...infer Parts]
              ? MayBeWithin<Parts[number], B, ByConvention> | WithinItsKind<MA, MB, ByConvention>
              : WithinItsKind<MA, MB, ByConvention> | (MatcherName<MB> extends WiderThan<MA> ? true : false));

type AllTrue<Answers> = Answers extends true[] ? true : false;

type WithinItsKind<MA, MB, ByConvention> = [MA, MB] extends [
  ['class', infer Sub, unknown],
  ['class', infer Super, unknown],
]
  ? Sub extends Super
    ? true
    : false
  : [MA, MB] extends [['not', infer A], ['not', infer B]]
    ? MayBeWithin<B, A, false>
    : [MA, MB] extends [['tupleOf' | 'arrayOf', ...infer Parts], ['arrayOf', infer B]]
      ? AllTrue<{ [K in keyof Parts]: MayBeWithin<Parts[K], B, ByConvention> }>
      : MA extends [infer Kind, ...infer Parts]
        ? MB extends [Kind, ...infer Others]
          ? Kind extends 'tupleOf' | 'containing' | 'where'
            ? AllTrue<{ [K in keyof Parts]: MayBeWithin<Parts[K], Others[K & keyof Others], ByConvention> }>
            : IsIdentical<Parts[0 & keyof Parts], Others[0 & keyof Others]>
          : false
        : false;

type MayBeConcrete<M> = M extends ['either', ...infer Parts]
  ? AllTrue<{ [K in keyof Parts]: true extends MayBeConcrete<ToMatcher<Parts[K]>> ? true : false }>
  : M extends ['both' | 'where', ...infer Parts]
    ? MayBeConcrete<ToMatcher<Parts[number]>>
    : M extends ['primitive' | 'class' | 'opaque', ...unknown[]]
      ? true
      : false;

type MatcherName<M> = M extends ['guard', infer Name] ? Name : M extends [infer Kind, ...unknown[]] ? Kind : never;

/** Twin of {@link widerThan}. */
type WiderThan<M> = M extends ['primitive', infer Value]
  ? 'isScalar' | (Value extends string ? 'isIterable' : never)
  : M extends ['class', infer Prototype, unknown]
    ? 'Object' | (Prototype extends readonly unknown[] ? 'Array' : never)
    : M extends ['Array' | 'arrayOf' | 'containing' | 'tupleOf', ...unknown[]]
      ? 'Array' | 'Object' | 'isContainer' | 'isIterable'
      : M extends ['guard', 'isVector']
        ? 'isContainer' | 'is1d'
        : M extends ['guard', 'isMatrix']
          ? 'isContainer'
          : never;
