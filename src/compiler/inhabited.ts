// An intersection may have no values, as `T & [0, 0]` has none for a `T` that extends `[0]`. A guard leaves one in a dead
// branch. The compiler shows it as `never`, and distribution passes over it, but every other condition waits for it.

/** A `T` without such intersections. */
export type Inhabited<T> = T extends unknown ? T : never;

/** `never`, or while `T` is generic even in that way, a deferred member that has a `Label` and names no parameter. */
export type Uninhabited<T, Label> = never extends T ? never : Label;
