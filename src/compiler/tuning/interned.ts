import type { Primitive } from 'type-fest';
import type { IsAssignableNow } from '../now.js';

/**
 * One and the same type for all equal records of primitives; any other type is left as it is. Each written `{ ragged: true }`
 * is a type of its own, for which the compiler would repeat all its work.
 *
 * ```ts
 * const failing: IsSameDeclaration<{ ragged: true }, { ragged: true }> = true; // compile error: not assignable to type 'false'
 * const fixed: IsSameDeclaration<Interned<{ ragged: true }>, Interned<{ ragged: true }>> = true;
 * ```
 */
// The compiler caches a type by its arguments, and equal records give the same union of fields.
export type Interned<T> = keyof T extends never
  ? T
  : IsAssignableNow<T, T, Record<keyof T, Primitive>> extends true
    ? FromFields<FieldsOf<T, keyof T>>
    : T;

type FieldsOf<T, Name extends keyof T> = Name extends unknown ? Field<Name, T[Name]> : never;

type FromFields<Fields extends Field<PropertyKey, unknown>> = { [Each in Fields as Each['name']]: Each['value'] };

interface Field<Name, Value> {
  name: Name;
  value: Value;
}
