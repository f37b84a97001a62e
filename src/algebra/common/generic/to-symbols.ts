// Puts a `Sym` in the place of each length that waits for a type parameter. The answers are `[the new type, the table]`,
// or `false` if something else is generic, such as a rank. The table lists a `[length, its Sym]` pair for each so far.
import type { Primitive, UnionToTuple } from 'type-fest';
import type { LengthDifference, LengthDivision, LengthProduct, LengthSum } from '../../../arithmetic/known-lengths.js';
import type { Divide, Minus, Plus, Times } from '../../../arithmetic/lengths.js';
import type { Sym } from '../../../arithmetic/sym.js';
import type { OfWindow } from '../../../arithmetic/window-mark.js';
import type { After, IsAssignableNow, IsDeferredNow, IsNothingNow, IsSameNow } from '../../../compiler/now.js';

/** `never`, but for a member that waits for each type parameter in `T`. No operand holds a length below the third level. */
export type ParametersWithin<T> = NothingOf<Within<Within<Within<T>>>>;

type Within<T> = T extends Primitive ? never : T extends readonly unknown[] ? T[number] : T[keyof T];

/** A length, a list or a record, with its symbols. */
export type WithSymbols<Key, T, Table extends unknown[]> =
  IsNothingNow<Key, ParametersWithin<T>> extends true
    ? [T, Table]
    : IsDeferredNow<Key, T> extends true
      ? IsAssignableNow<Key, T, number> extends true
        ? LengthAsSymbol<Key, T, Table>
        : false
      : T extends readonly [infer First, ...infer Rest]
        ? ListWithSymbols<Key, WithSymbols<Key, First, Table>, Rest>
        : T extends readonly unknown[]
          ? false
          : RecordWithSymbols<Key, T, UnionToTuple<keyof T>, Table>;

type ListWithSymbols<Key, Head, Rest> = Head extends [infer First, infer Table extends unknown[]]
  ? WithSymbols<Key, Rest, Table> extends [infer Others extends readonly unknown[], infer Longer]
    ? [[First, ...Others], Longer]
    : false
  : false;

type RecordWithSymbols<Key, T, Names, Table extends unknown[], Done = {}> = Names extends [
  infer Name extends keyof T,
  ...infer Rest,
]
  ? WithSymbols<Key, T[Name], Table> extends [infer Value, infer Longer extends unknown[]]
    ? RecordWithSymbols<Key, T, Rest, Longer, Done & Record<Name, Value>>
    : false
  : [Done, Table];

type LengthAsSymbol<Key, Length, Table extends unknown[]> =
  SymFor<Key, Length, Table> extends [infer Found]
    ? [Found, Table]
    : Evaluated<Key, OperationIn<Key, Length>, Table> extends [
          infer Expression extends Sym<string>,
          infer Longer extends unknown[],
        ]
      ? [Expression, [...Longer, [Length, Expression]]]
      : [Unnamed<Table>, [...Table, [Length, Unnamed<Table>]]];

/** A name that `sym` cannot give, and that the table does not have yet. */
type Unnamed<Table extends unknown[]> = Sym<`#${Table['length']}`>;

type SymFor<Key, Length, Table> = Table extends [[infer Known, infer Found], ...infer Rest]
  ? IsSameNow<Key, Length, Known> extends true
    ? [Found]
    : SymFor<Key, Length, Rest>
  : false;

/** `[operator, operands]` if a length is a sum, a product, a difference or an exact quotient that waits. */
// The compiler infers the arguments of an alias from another use of it, and `| {}` makes the condition always hold.
type OperationIn<Key, Length> =
  After<Key, [Length, Length, Length, Length]> extends
    | [
        Plus<infer A, infer B>,
        Times<infer C extends number, infer D extends number>,
        Minus<infer E, (infer F extends number) & OfWindow>,
        Divide<infer G, infer H>,
      ]
    | {}
    ? IsSameNow<Key, Length, Plus<A, B>> extends true
      ? ['+', [A, B]]
      : IsSameNow<Key, Length, Times<C, D>> extends true
        ? ['*', [C, D]]
        : IsSameNow<Key, Length, Minus<E, F>> extends true
          ? ['-', [E, F]]
          : IsSameNow<Key, Length, Divide<G, H>> extends true
            ? ['/', [G, H]]
            : false
    : never;

type Evaluated<Key, Operation, Table extends unknown[]> = Operation extends [infer Operator, infer Operands]
  ? WithSymbols<Key, Operands, Table> extends [[infer A, infer B], infer Longer]
    ? [Operated<Operator, A, B>, Longer]
    : false
  : false;

type Operated<Operator, A, B> = Operator extends '+'
  ? LengthSum<A, B>
  : Operator extends '*'
    ? LengthProduct<A, B>
    : Operator extends '-'
      ? LengthDifference<A, B>
      : LengthDivision<A, B>;

type NothingOf<T> = T extends unknown ? never : 'generic';
