import type { ParseSignature } from '../algebra/signature/parse.js';
import type { FirstArguments } from '../broadcast/arity.js';
import type { AnyFunction } from '../broadcast/loop-call.js';
import type { InputsOf } from '../broadcast/rules/declared-parameters.js';
import type { KeepingItems } from '../broadcast/rules/kept-items.js';
import type { Ruled } from '../broadcast/rules/rule.js';
import type { Elements } from '../broadcast/signature/function-fit.js';
import type { SignatureArguments, SignatureLiftedResult } from '../broadcast/signature/signature-lifted.js';
import type { ShapeMismatch } from '../errors.js';
import type { Context } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { OnlyRules, WithShapesRules } from './rules.js';

/**
 * The function `F` as it is declared, with its names, element types and any further parameters. The signature `Text`
 * checks the lengths of its first parameters, and gives those of its result.
 *
 * - `batch: true`: it also loops over outer axes, as a {@link Gufunc} does.
 * - `lengths: false`: results are plain arrays, never tuples.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * type Solve = WithShapes<'(n,n),(n)->(n)', (A: number[][], b: number[], fast?: boolean) => number[]>;
 * const solved = (solve: Solve) => solve([[2, 0], [0, 4]], [2, 4], true);
 * type Solved = ReturnType<typeof solved>; // type: [number, number]
 * const wrong = (solve: Solve) => solve([[2, 0], [0, 4]], [2]); // compile error: argument 2 needs n = 2, not 1
 * ```
 */
export interface WithShapes<
  in out Text extends string,
  in out F extends AnyFunction,
  in out Rules extends OnlyRules<Rules, WithShapesRules> = {},
> {
  <Args extends Context<Elements<ParseSignature<Text>, Parameters<F>>>>(
    this: ThisParameterType<F> & RequireShape<SignatureFault<Text, Parameters<F>>>,
    ...args: SignatureArguments<Text, F, Args, WithShapesOptions<Text, F, Rules>, 'declared'>
  ): SignatureLiftedResult<Text, F, Args, WithShapesOptions<Text, F, Rules>, 'declared'>;
}

type SignatureFault<Text extends string, List extends unknown[]> =
  ParseSignature<Text> extends ShapeMismatch
    ? ParseSignature<Text>
    : keyof InputsOf<Text> extends keyof List
      ? []
      : ShapeMismatch<`'${Text}' has more inputs than the function has named parameters`>;

type WithShapesOptions<Text extends string, F extends AnyFunction, Rules> = Rules extends { batch: true }
  ? KeepingItems<F, Elements<ParseSignature<Text>, FirstParameters<Text, F>>[number]> & Ruled<Rules>
  : Rules extends { lengths: false }
    ? Ruled<Rules>
    : {};

type FirstParameters<Text extends string, F extends AnyFunction> = FirstArguments<
  Required<Parameters<F>>,
  InputsOf<Text>['length']
>;
