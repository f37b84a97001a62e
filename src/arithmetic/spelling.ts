// Between a length and its polynomial. Each polynomial has one spelling, so equal expressions are one type.
import type { Join } from 'ts-toolbelt/out/String/Join.js';
import type { IsStringLiteral } from 'type-fest';
import type { ToNumeral } from './literal.js';
import type { Multiply } from './operations.js';
import type { Sym } from './sym.js';
import type { Term, WithFactors, WithTerm } from './terms.js';

/** The terms of a `Sym` or of a literal whole number; `false` for a fraction and for any other length. */
export type TermsOf<Length> =
  Length extends Sym<infer Expression>
    ? IsStringLiteral<Expression> extends true
      ? Expression extends `${string}/${string}`
        ? false
        : ReadSum<Expression>
      : false
    : Length extends number
      ? Length extends 0
        ? []
        : ToNumeral<Length> extends string
          ? [['+', Length, []]]
          : false
      : false;

/** The length that some terms spell: a literal, a `Sym`, or `number` for `false`. It is `false` for a negative literal. */
export type FromTerms<Terms> = Terms extends []
  ? 0
  : Terms extends [[infer Sign, infer Count, []]]
    ? Sign extends '+'
      ? Count
      : false
    : Terms extends Term[]
      ? number extends Terms[number][1]
        ? number
        : Sym<Spelled<Terms>>
      : number;

type ReadSum<Text, Done = []> = Text extends `${infer First}+${infer Rest}`
  ? ReadSum<Rest, ReadDifference<First, '+', Done>>
  : ReadDifference<Text, '+', Done>;

type ReadDifference<Text, Sign extends Term[0], Done> = Text extends `${infer First}-${infer Rest}`
  ? ReadDifference<Rest, '-', ReadDifference<First, Sign, Done>>
  : Text extends ''
    ? Done
    : WithTerm<Done, ReadProduct<`${Text & string}*`, Sign>>;

type ReadProduct<
  Text,
  Sign extends Term[0],
  Count extends number = 1,
  Names extends string[] = [],
> = Text extends `${infer Factor}*${infer Rest}`
  ? Factor extends `${infer Literal extends number}`
    ? ReadProduct<Rest, Sign, Multiply<Count, Literal>, Names>
    : ReadProduct<Rest, Sign, Count, WithFactors<Names, [Factor]>>
  : [Sign, Count, Names];

/** The text of some terms. */
export type Spelled<Terms, Text extends string = ''> = Terms extends [infer First extends Term, ...infer Rest]
  ? Spelled<Rest, `${Text}${First[0]}${SpelledTerm<First[1], Join<First[2], '*'>>}`>
  : Text extends `+${infer Unsigned}`
    ? Unsigned
    : Text;

type SpelledTerm<Count extends number, Names extends string> = Names extends ''
  ? `${Count}`
  : Count extends 1
    ? Names
    : `${Count}*${Names}`;
