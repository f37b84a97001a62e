// A constraint may name an outer type parameter, as in `T extends Row | Row[]`. The compiler follows that to
// `{ name: string } | Row[]`: the array still holds `Row`, but the lone `Row` has given way to its own constraint. So it is
// read back from the array, and put in a view with no axes, which stands for one item and is not looked into.
import type { Primitive } from 'type-fest';
import type { InOneStep } from '../../compiler/bound.js';
import type { IsAssignableNow, IsNothingNow } from '../../compiler/now.js';
import type { IsUnknown } from '../../compiler/unknown.js';
import type { View, Viewable } from '../view.js';
import type { WrapperOf } from '../wrappers.js';
import type { AreScalars } from './stage-of.js';
import type { BareParameters } from './type-parameters.js';

/** {@link InOneStep}, but a scalar type parameter among the members of the constraint is kept, if it is in an `'entry'` place. */
export type KeepingOuterScalar<Key, T, Places> = 'fixed' extends Places
  ? InOneStep<T>
  : HasOuterScalar<Key, T> extends true
    ? InOneStep<WithOuterScalar<Key, InOneStep<T>, T>>
    : InOneStep<T>;

/** The members of a constraint that are kept as they are. The outer parameter takes the place of all others. */
type Holder = (object & { [Symbol.iterator]: unknown }) | Viewable | WrapperOf<unknown>;

type HasOuterScalar<Key, T> =
  IsAssignableNow<Key, ShowsOuterScalar<Key, InOneStep<T>, T>, true> extends true
    ? IsAssignableNow<Key, T, Holder> extends true
      ? false
      : true
    : false;

// If no member gives `true`, the compiler ignores that constraint of `never`, and takes the one where `Member` is `unknown`.
type ShowsOuterScalar<Key, Members, Subject> = Members extends infer Member
  ? IsUnknown<Member> extends true
    ? false
    : IsNothingNow<Key, OuterScalar<Key, Member, Subject>> extends true
      ? never
      : true
  : never;

type WithOuterScalar<Key, Members, Subject> = Members extends infer Member
  ? IsUnknown<Member> extends true
    ? unknown
    : IsAssignableNow<Key, Member, Holder> extends true
      ? Member | AsOneItem<Key, OuterScalar<Key, Member, Subject>>
      : never
  : never;

type AsOneItem<Key, Item> = IsNothingNow<Key, Item> extends true ? never : View<Item, []>;

/** The type parameters among the entries of one `Member`, if they are scalars and cover every scalar that `Subject` may be. */
type OuterScalar<Key, Member, Subject> = Member extends Primitive
  ? never
  : Member extends readonly unknown[]
    ? IfCovering<Key, BareParameters<Member[number], Key>, Subject>
    : Member extends ReadonlySet<infer Entry>
      ? IfCovering<Key, BareParameters<Entry, Key>, Subject>
      : never;

type IfCovering<Key, Parameters, Subject> =
  IsNothingNow<Key, Parameters> extends true
    ? never
    : AreScalars<Key, Parameters> | IsAssignableNow<Key, Subject, Parameters | Holder> extends true
      ? Parameters
      : never;
