import type { Shape } from '../../../core.js';

/** A result that is ready though it is generic, boxed so that no condition waits for it. */
export interface Ready<S = Shape> {
  readonly ready: S;
}

/** The shape in a {@link Ready}. */
export type ReadyShape<Outcome> = Outcome extends Ready<infer S extends Shape> ? S : never;
