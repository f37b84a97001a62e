// A condition between two uses of an invariant type is decided for type parameters too, if they are the same. See `Exactly`.
type Invariant<in out T> = (value: T) => T;

// @ts-expect-error is not assignable to type 'true'
export const bare = <K>(answer: K extends K ? true : false): true => answer;
export const wrapped = <K>(answer: Invariant<K> extends Invariant<K> ? true : false): true => answer;
