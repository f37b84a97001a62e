// Two uses of one alias are compared argument by argument. Where that fails, the compiler compares what they stand for only
// if it met a generic rest parameter while it measured the alias. `EitherOrder` is built on this.
type Wait<Operands> = [Operands] extends [unknown] ? unknown : never;
type Whole<in out Orders> = (pair: Orders) => Orders;
type Spread<Orders extends unknown[]> = (...pair: Orders) => Whole<Orders>;

type Plain<A, B> = Whole<[A, B] | [B, A]> & Wait<A | B> extends infer Both ? [Both] : never;
type WithRest<A, B> = Spread<[A, B] | [B, A]> & Wait<A | B> extends infer Both ? [Both] : never;

type IsAssignable<Source, Target> = [Source] extends [Target] ? true : false;

// @ts-expect-error is not assignable
export const plain = <A, B>(): IsAssignable<[Plain<A, B>], [Plain<B, A>]> => true;
export const withRest = <A, B>(): IsAssignable<[WithRest<A, B>], [WithRest<B, A>]> => true;
// @ts-expect-error is not assignable
export const other = <A, B, C>(): IsAssignable<[WithRest<A, B>], [WithRest<A, C>]> => true;
