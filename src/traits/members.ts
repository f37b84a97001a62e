// What can be asked of the members of any value, `null` and `undefined` too.

/** Whether any value has a method under `key`. */
export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[key] === 'function';
}

/** Whether a value can hold properties of its own. */
export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}
