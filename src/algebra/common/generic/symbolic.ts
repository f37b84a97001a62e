import type { IsNothingNow } from '../../../compiler/now.js';
import type { Run } from '../../../compiler/staged.js';
import type { PastBatchNow } from './batch-axes.js';
import type { OnLengths } from './on-lengths.js';
import type { ParametersWithin } from './to-symbols.js';

/**
 * The `exact` answer of a `ShapeRule` for a list of operands. Where a length or a rank is generic, it is the answer that holds
 * for them all, if there is one; otherwise the rule waits for the type parameters.
 */
export type Symbolic<Rule, Operands, Detail = []> = SymbolicNow<{}, Rule, Operands, Detail>;

// As a conditional type of its own, it is decided afresh for each instantiation.
type SymbolicNow<Key, Rule, Operands, Detail> = (
  IsNothingNow<Key, ParametersWithin<Operands>> extends true
    ? Run<Rule, 'exact', Operands, {}, Detail>
    : OrOnLengths<Key, Rule, Operands, Detail, PastBatchNow<Key, Rule, Operands, Detail>>
) extends infer Result
  ? Result
  : never;

type OrOnLengths<Key, Rule, Operands, Detail, Result> = [Result] extends [false]
  ? OnLengths<Key, Rule, Operands, Detail>
  : Result;
