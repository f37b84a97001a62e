// A declaration file, so that a generated program can import it from outside its own root folder.
import type { Equals } from 'ts-toolbelt/out/Any/Equals.js';

/**
 * Whether two types are the same. The compiler's identity tells `any`, `readonly` and a wider union apart, but overlooks
 * what follows a rest element: to it, `[...number[], 4]` is `[...number[], 5]`. So each must be assignable to the other too.
 */
export type IsExact<A, B> = Equals<A, B> extends 1 ? ([A, B] extends [B, A] ? true : false) : false;
