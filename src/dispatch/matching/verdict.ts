// A verdict says whether the values of a type match a pattern: 'yes', 'maybe', 'hidden' or 'no'. 'hidden' means that
// only a subclass which the type gives no hint of could. Such a method counts towards a call's result, but does not
// make the call compile.

/** The verdict that several conditions all hold, from the union of their verdicts. */
export type All<Verdicts> = 'no' extends Verdicts
  ? 'no'
  : 'hidden' extends Verdicts
    ? 'hidden'
    : 'maybe' extends Verdicts
      ? 'maybe'
      : 'yes';

/** The verdict that some condition holds, from the union of their verdicts. */
export type Some<Verdicts> = 'yes' extends Verdicts
  ? 'yes'
  : 'maybe' extends Verdicts
    ? 'maybe'
    : 'hidden' extends Verdicts
      ? 'hidden'
      : 'no';

/** The verdict on a union type, from those on its members. */
export type Unanimous<Verdicts> = [Verdicts] extends ['yes'] ? 'yes' : Some<Unsure<Verdicts>>;

/** A verdict that a further, unknown condition must confirm. */
export type Unsure<V> = V extends 'yes' ? 'maybe' : V;

/** The verdict that a condition fails. */
export type Opposite<V> = V extends 'yes' ? 'no' : V extends 'no' ? 'yes' : 'maybe';

/** A verdict from `true`, `false` or `boolean`. */
export type FromAnswer<Answer> = [Answer] extends [true] ? 'yes' : [Answer] extends [false] ? 'no' : 'maybe';
