// An intersection may have no values, as `T & [0, 0]` has none for a `T` that extends `[0]`. A guard leaves one in a dead
// branch. The compiler shows it as `never`, and distribution passes over it, but every other condition waits for it.

/**
 * A `T` without such intersections. Where that leaves a single member, the compiler does not distribute, and still waits.
 *
 * ```ts
 * type IsText<T> = [T] extends [string] ? true : false;
 *
 * const failing = <T extends [0]>(x: IsText<'a' | 'b' | (T & [0, 0])>): true => x; // compile error: not assignable
 * const fixed = <T extends [0]>(x: IsText<Inhabited<'a' | 'b' | (T & [0, 0])>>): true => x;
 * ```
 */
export type Inhabited<T> = T extends unknown ? T : never;

/**
 * `never` for a `T` that is known. If `T` is generic, even by such an intersection alone, it is deferred, and `WaitingNow`
 * finds its `Label`. A search that distributes would report nothing, and the computation after it would then get stuck.
 *
 * ```ts
 * type Search<T> = T extends unknown ? never : 'entry';
 *
 * const failing = <T extends [0]>(x: WaitingNow<{}, Search<T & [0, 0]>>): Waiting => x; // compile error: not assignable
 * const fixed = <T extends [0]>(x: WaitingNow<{}, Uninhabited<T & [0, 0], 'entry'>>): Waiting<never, 'entry'> => x;
 * ```
 */
// `T` is on the right, where it defers the condition without being reported as the parameter that it waits for.
export type Uninhabited<T, Label> = never extends T ? never : Label;
