// The computed lengths of an output, such as `n/2+1`. Products and quotients bind first, from the left. What is subtracted
// is summed apart and taken off last, so that only the whole must not be negative.
import type { LengthDifference, LengthProduct, LengthQuotient, LengthSum } from '../../arithmetic/known-lengths.js';
import { isLength } from '../../core.js';
import type { Signature } from './parsed-signature.js';

/** The signs that join the operands of a formula. */
export const OPERATORS = ['+', '-', '*', '/'] as const;

/** One of the {@link OPERATORS}. */
export type Operator = (typeof OPERATORS)[number];

/** The name of an axis that is computed. */
export type Formula = `${string}${Operator}${string}`;

/** Twin of {@link Formula}. */
export function isFormula(name: string | number): name is string {
  return OPERATORS.some((sign) => String(name).includes(sign));
}

/** The reason against a formula that is negative, or divides by 0. */
export type NoLength<Text extends string> = `the output length ${Text} is no whole number from 0`;

/** The value of a formula, or a mismatch. `Bound` is a union of `[name, length]`. Twin of {@link evaluate}. */
export type Evaluate<Text, Bound, Added = 0, Taken = 0> = Text extends `${infer First}+${infer Rest}`
  ? Evaluate<Rest, Bound, LengthSum<Added, FirstTerm<First, Bound>>, LengthSum<Taken, LaterTerms<First, Bound>>>
  : LengthDifference<LengthSum<Added, FirstTerm<Text, Bound>>, LengthSum<Taken, LaterTerms<Text, Bound>>>;

type FirstTerm<Text, Bound> = Text extends `${infer First}-${string}`
  ? TermValue<First, Bound>
  : TermValue<Text, Bound>;

type LaterTerms<Text, Bound> = Text extends `${string}-${infer Rest}`
  ? LengthSum<FirstTerm<Rest, Bound>, LaterTerms<Rest, Bound>>
  : 0;

type TermValue<Text, Bound, SoFar = 1> = Text extends `${infer First}*${infer Rest}`
  ? TermValue<Rest, Bound, TimesQuotient<SoFar, First, Bound>>
  : TimesQuotient<SoFar, Text, Bound>;

// `SoFar` times the first operand of `a/b/c`, divided by each of the others.
type TimesQuotient<SoFar, Text, Bound> = Text extends `${infer First}/${infer Rest}`
  ? DividedByEach<LengthProduct<SoFar, OperandValue<First, Bound>>, Rest, Bound>
  : LengthProduct<SoFar, OperandValue<Text, Bound>>;

type DividedByEach<SoFar, Text, Bound> = Text extends `${infer First}/${infer Rest}`
  ? DividedByEach<LengthQuotient<SoFar, OperandValue<First, Bound>>, Rest, Bound>
  : LengthQuotient<SoFar, OperandValue<Text, Bound>>;

type OperandValue<Text, Bound> = Text extends `${infer Length extends number}`
  ? Length
  : Bound extends [Text, infer Length]
    ? Length
    : never;

/** The value of a formula, which may be no length; `undefined` while one of its names is not bound. */
export function evaluate(formula: string, bound: ReadonlyMap<string, number>): number | undefined {
  let total = 0;
  for (const term of formula.split(/(?=[-+])/)) {
    let value = 1;
    for (const [, sign, word] of term.matchAll(/([*/]?)(\w+)/g)) {
      const operand = /^\d/.test(word!) ? Number(word) : bound.get(word!);
      if (operand === undefined) return undefined;
      value = sign === '/' ? Math.floor(value / operand) : value * operand;
    }
    total += term.startsWith('-') ? -value : value;
  }
  return total;
}

/** The reason against the first formula of the outputs that gives no length, if one does not. */
export function formulaFault({ outputs }: Signature, bound: ReadonlyMap<string, number>): string | undefined {
  const faulty = outputs.flat().find(({ name }) => isFormula(name) && !isLength(evaluate(name, bound) ?? 0));
  return faulty && `the output length ${faulty.name} is no whole number from 0`;
}
