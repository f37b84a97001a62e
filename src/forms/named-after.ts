/** Gives a wrapper the name of the function that it wraps, if that has one, so that stack traces show it. */
export function namedAfter<Wrapped extends Function>(fn: Function, wrapper: Wrapped): Wrapped {
  return fn.name ? Object.defineProperty(wrapper, 'name', { value: fn.name }) : wrapper;
}
