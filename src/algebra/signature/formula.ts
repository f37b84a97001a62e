// Computed lengths, such as `n/2+1` or `min(m,n)`. Products and quotients bind first, from the left. What is subtracted is
// summed apart and taken off last, so that only the whole must not be negative.
import type {
  LengthDifference,
  LengthDivision,
  LengthExtreme,
  LengthProduct,
  LengthQuotient,
  LengthSum,
} from '../../arithmetic/known-lengths.js';
import { isLength } from '../../core.js';
import type { Signature } from './parsed-signature.js';

/** The signs that join the operands of a formula. */
export const OPERATORS = ['+', '-', '*', '/'] as const;

/** One of the {@link OPERATORS}. */
export type Operator = (typeof OPERATORS)[number];

/** The name of an axis that is computed. */
export type Formula = `${string}${Operator | '('}${string}`;

/** Twin of {@link Formula}. */
export function isFormula(name: string | number): name is string {
  return /[-+*/(]/.test(String(name));
}

/** The reason against a formula that is negative, or divides by 0. */
export type NoLength<Text extends string> = `the output length ${Text} is no whole number from 0`;

/** What `/` means: in a signature it rounds down, and in a pattern of `bindShapes` it is exact, as in a `Sym`. */
type Division = 'rounded' | 'exact';

/** The value of a formula, or a mismatch. `Bound` is a union of `[name, length]`. Twin of {@link evaluate}. */
// The value of each call is bound to a name that no axis can have, and that takes the call's place.
export type Evaluate<
  Text,
  Bound,
  Divides extends Division = 'rounded',
  Calls extends unknown[] = [],
> = Text extends `${string}(${string}`
  ? InnermostCall<Text> extends [infer Before extends string, infer Which, infer X, infer Y, infer After extends string]
    ? Evaluate<
        `${Before}#${Calls['length']}${After}`,
        Bound | [`#${Calls['length']}`, CallValue<Which, SumValue<X, Bound, Divides>, SumValue<Y, Bound, Divides>>],
        Divides,
        [...Calls, Which]
      >
    : never
  : SumValue<Text, Bound, Divides>;

/** `[the text before it, 'min' or 'max', its two arguments, the text after it]`, or `false` if the first to close is no such call. */
export type InnermostCall<Text, Passed extends string = ''> = Text extends `${infer Head}(${infer Rest}`
  ? Rest extends `${infer Inside})${infer After}`
    ? Inside extends `${string}(${string}`
      ? InnermostCall<Rest, `${Passed}${Head}(`>
      : [Head, Inside] extends [`${infer Before}min` | `${infer Before}max`, `${infer X},${infer Y}`]
        ? [`${Passed}${Before}`, Head extends `${string}min` ? 'min' : 'max', X, Y, After]
        : false
    : false
  : false;

// An argument that is no length is taken to be negative, so that `max(n-1,0)` has a value for every `n`.
type CallValue<Which, X, Y> = X extends number
  ? Y extends number
    ? LengthExtreme<Which, X, Y>
    : Which extends 'max'
      ? X
      : Y
  : Which extends 'max'
    ? Y
    : X;

type SumValue<Text, Bound, Divides, Added = 0, Taken = 0> = Text extends `${infer First}+${infer Rest}`
  ? SumValue<
      Rest,
      Bound,
      Divides,
      LengthSum<Added, FirstTerm<First, Bound, Divides>>,
      LengthSum<Taken, LaterTerms<First, Bound, Divides>>
    >
  : LengthDifference<
      LengthSum<Added, FirstTerm<Text, Bound, Divides>>,
      LengthSum<Taken, LaterTerms<Text, Bound, Divides>>
    >;

type FirstTerm<Text, Bound, Divides> = Text extends `${infer First}-${string}`
  ? TermValue<First, Bound, Divides>
  : TermValue<Text, Bound, Divides>;

type LaterTerms<Text, Bound, Divides> = Text extends `${string}-${infer Rest}`
  ? LengthSum<FirstTerm<Rest, Bound, Divides>, LaterTerms<Rest, Bound, Divides>>
  : 0;

type TermValue<Text, Bound, Divides, SoFar = 1> = Text extends `${infer First}*${infer Rest}`
  ? TermValue<Rest, Bound, Divides, TimesQuotient<SoFar, First, Bound, Divides>>
  : TimesQuotient<SoFar, Text, Bound, Divides>;

// `SoFar` times the first operand of `a/b/c`, divided by each of the others.
type TimesQuotient<SoFar, Text, Bound, Divides> = Text extends `${infer First}/${infer Rest}`
  ? DividedByEach<LengthProduct<SoFar, OperandValue<First, Bound>>, Rest, Bound, Divides>
  : LengthProduct<SoFar, OperandValue<Text, Bound>>;

type DividedByEach<SoFar, Text, Bound, Divides> = Text extends `${infer First}/${infer Rest}`
  ? DividedByEach<DividedOnce<SoFar, OperandValue<First, Bound>, Divides>, Rest, Bound, Divides>
  : DividedOnce<SoFar, OperandValue<Text, Bound>, Divides>;

type DividedOnce<A, B, Divides> = Divides extends 'exact' ? LengthDivision<A, B> : LengthQuotient<A, B>;

type OperandValue<Text, Bound> = Text extends `${infer Length extends number}`
  ? Length
  : Bound extends [Text, infer Length]
    ? Length
    : never;

/**
 * The value of a formula, which may be no length; `undefined` while one of its names is not bound. Each quotient goes through
 * `round`.
 */
export function evaluate(
  formula: string,
  bound: ReadonlyMap<string, number>,
  round: (quotient: number) => number = Math.floor,
): number | undefined {
  const [call, which, ...parts] = /(min|max)\(([^(),]*),([^(),]*)\)/.exec(formula) ?? [];
  if (call) {
    const values = parts.map((part) => evaluate(part, bound, round));
    if (values.includes(undefined)) return undefined;
    const value = Math[which as 'min' | 'max'](...values.map((each) => (isLength(each) ? each : -1)));
    // A formula has no negative operands, so a quotient that is no number stands for one.
    return evaluate(formula.replace(call, value < 0 ? '0/0' : String(value)), bound, round);
  }
  let total = 0;
  for (const term of formula.split(/(?=[-+])/)) {
    let value = 1;
    for (const [, sign, word] of term.matchAll(/([*/]?)(\w+)/g)) {
      const operand = /^\d/.test(word!) ? Number(word) : bound.get(word!);
      if (operand === undefined) return undefined;
      value = sign === '/' ? round(value / operand) : value * operand;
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
