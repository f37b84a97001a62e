import type { IsIdentical } from '../compiler/identity.js';
import type { MaxOverloads } from '../limits.js';

/** A list of the call signatures of `F`, each as a function type of its own. */
export type EachOverload<F> = [WithoutRepeats<LastSignatures<F>>] extends [[unknown, unknown, ...unknown[]]]
  ? WithoutRepeats<LastSignatures<F>>
  : [F];

// The compiler pairs the signatures from the last, and repeats the first for those that `F` lacks.
type LastSignatures<F> = F extends {
  (this: infer This1, ...args: infer List1): infer Result1;
  (this: infer This2, ...args: infer List2): infer Result2;
  (this: infer This3, ...args: infer List3): infer Result3;
  (this: infer This4, ...args: infer List4): infer Result4;
  (this: infer This5, ...args: infer List5): infer Result5;
  (this: infer This6, ...args: infer List6): infer Result6;
  (this: infer This7, ...args: infer List7): infer Result7;
  (this: infer This8, ...args: infer List8): infer Result8;
  (this: infer This9, ...args: infer List9): infer Result9;
  (this: infer This10, ...args: infer List10): infer Result10;
  (this: infer This11, ...args: infer List11): infer Result11;
  (this: infer This12, ...args: infer List12): infer Result12;
}
  ? Capped<
      [
        OneSignature<This1, List1, Result1>,
        OneSignature<This2, List2, Result2>,
        OneSignature<This3, List3, Result3>,
        OneSignature<This4, List4, Result4>,
        OneSignature<This5, List5, Result5>,
        OneSignature<This6, List6, Result6>,
        OneSignature<This7, List7, Result7>,
        OneSignature<This8, List8, Result8>,
        OneSignature<This9, List9, Result9>,
        OneSignature<This10, List10, Result10>,
        OneSignature<This11, List11, Result11>,
        OneSignature<This12, List12, Result12>,
      ]
    >
  : [];

type Capped<List extends { length: MaxOverloads }> = List;

/** The function type with these parts, which shows no `this` unless it needs one. */
export type OneSignature<This, List, Result> = List extends unknown[]
  ? unknown extends This
    ? (...args: List) => Result
    : (this: This, ...args: List) => Result
  : never;

type WithoutRepeats<List> = List extends [infer First, infer Second, ...infer Rest]
  ? IsIdentical<First, Second> extends true
    ? WithoutRepeats<[Second, ...Rest]>
    : List
  : List;
