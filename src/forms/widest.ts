import type { IsAny } from 'type-fest';
import type { IsAssignableNow } from '../compiler/now.js';
import type { HoldsAny } from '../traits/holds-any.js';

/** A union without the members that another member covers: `[string] | string[]` is `string[]`. */
export type Widest<Member, All = Member> = Member extends unknown
  ? true extends IsCovered<Member, All>
    ? never
    : Member
  : never;

type IsCovered<Member, Other> = Other extends unknown
  ? IsAssignableNow<Other, Other, Member> extends true
    ? false
    : IsAssignableNow<Other, WithoutAny<Member>, Other>
  : never;

// An entry of type `any` is assignable to every type, which does not make every type cover it.
type WithoutAny<T, Depth extends unknown[] = []> =
  true extends HoldsAny<T, Depth>
    ? [T, IsAny<T>] extends [readonly unknown[], false]
      ? { [Index in keyof T]: WithoutAny<T[Index], [...Depth, 0]> }
      : unknown
    : T;
