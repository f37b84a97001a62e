import type { IsRecursive } from '../../traits/open.js';
import type { NestedArray, ReadonlyShaped, VectorOf } from '../../traits/shaped.js';

/** The rules that change how a result is written: without its lengths, with 1 for each, or read-only. */
export type Style = { lengths: false | 1 } | { readonly: true };

/** Nested arrays of placeholders, written in that `Rules`' style, with `Result` for their elements. */
export type Restyled<Arrays, Result, Rules> = Arrays extends unknown[]
  ? IsRecursive<Arrays> extends true
    ? StyledRow<NestedArray<Result>, Arrays['length'], Rules>
    : StyledRow<
        [Arrays[number]] extends [never] ? Result : Restyled<Arrays[number], Result, Rules>,
        Arrays['length'],
        Rules
      >
  : Result;

type StyledRow<Entry, Length extends number, Rules> = Rules extends { readonly: true }
  ? ReadonlyShaped<Entry, [StyledLength<Length, Rules>]>
  : VectorOf<Entry, StyledLength<Length, Rules>>;

type StyledLength<Length, Rules> = Rules extends { lengths: false }
  ? number
  : Rules extends { lengths: 1 }
    ? 1
    : Length;
