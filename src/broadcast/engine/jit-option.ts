/**
 * The type of {@link jit}.
 *
 * @category Broadcasting
 *
 * @example
 * ```ts
 * const withLoops = (jit?: Jit) => lift(Math.abs, { jit });
 * withLoops(jit)([-1]); // => [1]
 * ```
 */
export interface Jit {
  /** For the package's own use. */
  readonly '~start': () => unknown;
}
