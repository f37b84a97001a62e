// What is written inside the brackets of a tuple is computed anew for each instantiation, where the argument of an alias is
// computed once. A condition instantiates its sides with the constraints erased, so a `…Now` in brackets would change its
// answer. `InBox` avoids that.
import type { InBox, IsAssignableNow } from '../../src/compiler/now.js';

type InBrackets<Key, T> = [IsAssignableNow<Key, T, number>];
type Boxed<Key, T> = InBox<IsAssignableNow<Key, T, number>>;

// @ts-expect-error is not assignable to type 'true'
export const lazy = <T extends number>(answer: InBrackets<{}, T> extends [true] ? true : false): true => answer;
export const once = <T extends number>(answer: Boxed<{}, T> extends [true] ? true : false): true => answer;
