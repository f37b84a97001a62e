// A gate is the type of `this` or of a parameter, which lets a call through or makes it a compile error. It is a table
// indexed by a verdict on the call. Every gate uses the same words: the call `passes`, it `fails`, or it is `generic`.

/**
 * What a call must supply under each verdict. `Fault` is a type that no value has, and that says what is wrong.
 *
 * A conditional type that is deferred accepts nothing. A table whose verdict is deferred asks for the intersection of
 * every member that the verdict may name, and the `any` under `generic` swallows the others, so a generic call passes.
 */
export interface Gate<Fault, Accepted = unknown> {
  passes: Accepted;
  fails: Fault;
  generic: any;
}

/** `Verdict`, once `Subject` is known. The other branch is never taken: it only puts `generic` among the verdicts. */
export type OnceKnown<Subject, Verdict> = [Subject] extends [unknown] ? Verdict : 'generic';

/** The gate of an overload that is only for calls in which `Subject` is known. Deferred, it accepts nothing. */
export type KnownOnly<Subject> = [Subject] extends [infer _] ? unknown : never;
