// What may be left out. Types mark that with `false`: without `strictNullChecks`, `undefined` would drop out of a
// union and meet every condition.

/** An optional argument, with `false` in place of `undefined`. */
export type OrUnset<Value> = Value extends undefined ? false : Value;

/** The type of one option, with `false` where it may not be given. */
export type Option<Options, Name extends PropertyKey> = Options extends unknown
  ? Name extends keyof Options
    ? OrUnset<Options[Name]> | ({} extends Pick<Options, Name> ? false : never)
    : false
  : never;
