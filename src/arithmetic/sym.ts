import type { IsStringLiteral } from 'type-fest';
import { isLength } from '../core.js';
import { fail, rejectArgument, type ShapeMismatch } from '../errors.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { Digit } from './digits.js';

/**
 * A length that the compiler does algebra on: a name, or a polynomial in names, such as `'b*t+1'`. Unlike a {@link Dim} it
 * fits only an equal expression, and a literal 1 when broadcasting.
 *
 * @category Lengths
 *
 * @example
 * ```ts
 * type Longer = Plus<Sym<'t'>, 1>;
 * const longer: Sym<'t+1'> = plus(sym('t', 8), 1) satisfies Longer;
 * ```
 */
// It has the brand of a `Dim` too, so that whatever keeps a named length keeps this one.
export type Sym<Expression extends string> = number & { readonly dimName: Expression; readonly isSym: true };

/** The characters of a name, in the order in which names are sorted. */
export type NameCharacters = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';

const NAME_RULE = 'ASCII letters, digits and _, with no digit first';

type SymNameFault<Name extends string> =
  IsStringLiteral<Name> extends true
    ? IsSymName<Name> extends true
      ? never
      : ShapeMismatch<`the name of a sym is ${Name}; use ${typeof NAME_RULE}`>
    : never;

/** Whether a text may be the name of a `Sym`. */
export type IsSymName<Name> = Name extends '' | `${Digit}${string}` ? false : IsSpelledRight<Name>;

type IsSpelledRight<Name> = Name extends `${infer First}${infer Rest}`
  ? NameCharacters extends `${string}${First}${string}`
    ? IsSpelledRight<Rest>
    : false
  : true;

/**
 * Names a length, for the compiler to do algebra on. The name exists only in the type.
 *
 * @signature `sym<Name>(name: Name, length: number): Sym<Name>`
 * @param name - ASCII letters, digits and `_`, with no digit first.
 * @param length - A whole number from 0.
 * @returns `length`, with the name in its type.
 * @throws `INVALID_SHAPE` if a length is not a whole number from 0.
 * @throws `INVALID_ARGUMENT` for a malformed name.
 * @category Lengths
 *
 * @example
 * ```ts
 * sym('t', 128); // type: Sym<'t'> => 128
 * concatShape([[sym('t', 128)], [1]]); // type: [Sym<'t+1'>] => [129]
 * ```
 */
export function sym<Name extends string>(
  this: RequireShape<SymNameFault<Name>>,
  name: Name,
  length: number,
): Sym<Name> {
  if (typeof name !== 'string' || !/^[a-z_]\w*$/i.test(name)) rejectArgument('the name of a sym', name, NAME_RULE);
  if (!isLength(length)) fail('INVALID_SHAPE', `sym '${name}' is ${String(length)}; use a whole number from 0`);
  return length as Sym<Name>;
}
