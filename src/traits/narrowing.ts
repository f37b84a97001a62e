import type { Primitive } from 'type-fest';
import type { Run } from '../inference/staged.js';
import type { MemberWise } from './generic/member-wise.js';

/**
 * Marks a value that passed the guard `Name` though its type does not settle that guard. Without the mark the compiler
 * would remove the type from the other branch, which is still reachable. Every value has the mark's type.
 *
 * @example
 * ```ts
 * const rows: number[][] = [[1, 2], [3]];
 * const shown = isMatrix(rows) ? rows : null; // type: (number[][] & Passed<'isMatrix'>) | null => null
 * ```
 */
// An optional property alone would not do: a tuple counts as a subtype of that. Every value's `constructor.prototype`
// is `any`, which is assignable to the mark and yet no subtype of it.
export interface Passed<Name extends string> {
  readonly constructor: Function & { readonly prototype: { readonly passed?: Name } };
}

/**
 * What is left of one union member after a guard whose `Verdict` on it is `true`, `false` or `boolean`.
 * `Accepted` is what the guard proves about a value of a type that does not settle it.
 */
export type Narrowed<Member, Verdict, Name extends string, Accepted = object> = boolean extends Verdict
  ? unknown extends Member
    ? WithPassed<unknown extends Accepted ? Primitive | object : Accepted, Name>
    : Member & (object extends Accepted ? unknown : Accepted) & Passed<Name>
  : Verdict extends true
    ? Member
    : never;

// A mark on `null` or `undefined` would erase it.
type WithPassed<Accepted, Name extends string> = Accepted extends Primitive ? Accepted : Accepted & Passed<Name>;

/** The computation behind a type guard's predicate. `member` is what is left of one member of the argument's type. */
export interface Narrowing extends MemberWise {
  opaque: this['subject'] & Run<this['self'], 'member', unknown, this['options'], this['detail']>;
}
