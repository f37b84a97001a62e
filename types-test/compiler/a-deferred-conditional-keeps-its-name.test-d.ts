// A deferred conditional type is shown, and written in declaration files, under the alias whose whole body it is. Every
// public result type has that form. As the argument of another alias it has no name, which is what `Nameless` is for.
type Named<T> = T extends 1 ? 'one' : 'other';
type Same<T> = T;
type Unnamed<T> = Same<T extends 1 ? 'one' : 'other'>;

// @ts-expect-error Type 'Named<T>' is not assignable
export const named = <T>(value: Named<T>): T => value;
// @ts-expect-error Type 'T extends 1 ? "one" : "other"' is not assignable
export const unnamed = <T>(value: Unnamed<T>): T => value;
