/**
 * A conditional type that gives a list, kept from being paired with another. To infer from one deferred conditional type to
 * another, the compiler matches up their parts, whatever they mean. So `vi.fn()` would take the workings of a signature's
 * parameters for the function that it mocks. Once the list is known, the `{}` is gone.
 *
 * ```ts
 * type List<T> = [T] extends [unknown] ? [T] : never;
 * declare function mocked<Fn = 'nothing'>(args: Fn extends () => 0 ? [] : unknown): [Fn];
 *
 * const failing = <T>(args: List<T>): 'nothing' => mocked(args)[0]; // compile error: not assignable
 * const fixed = <T>(args: Unmatched<List<T>>): 'nothing' => mocked(args)[0];
 * ```
 */
export type Unmatched<List> = List & {};
