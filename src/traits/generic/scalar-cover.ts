// Where a type parameter's constraint is a union, the compiler may narrow that constraint in its place. A member of it goes
// to the right branch of a guard only if the predicate covers it, and the name of the parameter does not.
import type { Primitive } from 'type-fest';
import type { After, InBox, IsAssignableNow, IsNothingNow, UnboxNow } from '../../compiler/now.js';
import type { IsScalar } from '../is-scalar.js';
import type { containerTrait } from '../symbols.js';

/** What covers the constraints of the scalar `Parameters` of a `Subject`; `never` if that would cover a container in it too. */
export type ScalarCover<Key, Parameters, Subject> =
  IsNothingNow<Key, Parameters> extends true
    ? never
    : IsAssignableNow<Key, Parameters, Primitive> extends true
      ? Primitive
      : UnlessTooWide<Key, ObjectCover<Key, Parameters>, Subject>;

// The rarer kinds are named only where they are needed, since the compiler would show a `T & Function` for a record too.
type ObjectCover<Key, Parameters, Common = Primitive | WithoutKeys<After<Parameters, ContainerKey>>> =
  IsAssignableNow<Key, Parameters, Common> extends true ? Common : Common | RarerScalar;

// A wrapper is told by `~items`, since a declaration file could not name its symbol, and a guard's mark by `constructor`.
type ContainerKey = typeof Symbol.iterator | typeof containerTrait | '~items' | 'constructor';

type RarerScalar = Function | { get: Function; has: Function } | { readonly [key: string]: unknown };

// A subtype must declare even the optional properties of a plain type, but not those of one whose keys are deferred.
// One part of an intersection is enough to fit it, so it does cover a branded array.
type WithoutKeys<Keys extends PropertyKey> = { [Key in Keys]?: never };

type UnlessTooWide<Key, Cover, Subject> =
  true extends UnboxNow<Key, EachIsMistaken<Key, Subject, Cover>> ? never : Cover;

type EachIsMistaken<Key, T, Cover> = T extends infer Member
  ? IsScalar<Member> extends true
    ? never
    : InBox<IsAssignableNow<Key, Member, Cover>>
  : never;
