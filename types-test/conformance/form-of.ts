/** The type of nested arrays of numbers that has the form of this value. */
export function formOf(value: unknown): string {
  if (!Array.isArray(value)) return 'number';
  // Past 16 the library states a length without spelling out a tuple.
  return value.length > 16 ? `${formOf(value[0])}[] & { length: ${value.length} }` : `[${value.map(formOf).join()}]`;
}
