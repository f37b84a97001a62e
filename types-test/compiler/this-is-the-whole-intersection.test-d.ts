// In a member of `A & B`, `this` is `A & B`. `Run` hands a computation its inputs in this way.
interface Pair {
  subject: unknown;
  answer: [this['subject'], this['subject']];
}

export const run = (answer: (Pair & { subject: 1 })['answer']): [1, 1] => answer;
// @ts-expect-error Type '[unknown, unknown]' is not assignable
export const alone = (answer: Pair['answer']): [1, 1] => answer;
