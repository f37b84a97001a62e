// A call first finds the sort of its leading arguments, which rules most methods in or out without running a test.

/** A class at run time. */
export type Class = Function;

/** The sorts that every function tells apart, in the order of {@link sortIndexOf}. Its own classes follow them. */
export const BUILT_IN_SORTS: readonly Class[] = [Number, String, Boolean, Array];

/** Whether `a` is `b` or extends it. */
export function inherits(a: Class, b: Class): boolean {
  return a === b || {}.isPrototypeOf.call(b.prototype, a.prototype as object);
}

/** Whether {@link sortIndexOf} finds exactly the instances of a class. It does not if `instanceof` is overridden. */
export function isSort(type: Class): boolean {
  return (
    type[Symbol.hasInstance] === Object[Symbol.hasInstance] &&
    BUILT_IN_SORTS.every((sort) => sort === type || !inherits(type, sort))
  );
}

/** The index of a value's class in `sorts`, which has each class before those it extends; past the end if none. */
export function sortIndexOf(value: unknown, sorts: readonly Class[]): number {
  if (typeof value === 'number') return 0;
  if (typeof value === 'string') return 1;
  if (typeof value === 'boolean') return 2;
  if (Array.isArray(value)) return 3;
  let index = 4;
  // This is `instanceof`, which is several times slower once it has seen many classes.
  while (index < sorts.length && !Function.prototype[Symbol.hasInstance].call(sorts[index], value)) index++;
  return index;
}
