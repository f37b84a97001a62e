// A call first finds the class of its leading arguments, which rules most methods in or out without running a test.

/** A class at run time. */
export type Class = Function;

/** The classes that every function tells apart, in the order of {@link classIndexOf}. Its own follow them. */
export const BUILT_IN_CLASSES: readonly Class[] = [Number, String, Boolean, Array];

/** Whether `a` is `b` or extends it. */
export function inherits(a: Class, b: Class): boolean {
  return a === b || Object.prototype.isPrototypeOf.call(b.prototype, a.prototype as object);
}

/** Whether {@link classIndexOf} finds exactly the instances of a class. It does not if `instanceof` is overridden. */
export function isIndexable(type: Class): boolean {
  return (
    type[Symbol.hasInstance] === Object[Symbol.hasInstance] &&
    BUILT_IN_CLASSES.every((builtIn) => builtIn === type || !inherits(type, builtIn))
  );
}

/** The index of a value's class in `classes`, which has each class before those it extends; past the end if none. */
export function classIndexOf(value: unknown, classes: readonly Class[]): number {
  if (typeof value === 'number') return 0;
  if (typeof value === 'string') return 1;
  if (typeof value === 'boolean') return 2;
  if (Array.isArray(value)) return 3;
  for (let index = BUILT_IN_CLASSES.length; index < classes.length; index++) {
    // This is `instanceof`, which is several times slower once it has seen many classes.
    if (Function.prototype[Symbol.hasInstance].call(classes[index], value)) return index;
  }
  return classes.length;
}
