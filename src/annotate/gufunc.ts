import type { ParseSignature } from '../algebra/signature/parse.js';
import type { CoreAxis, Signature } from '../algebra/signature/parsed-signature.js';
import type { KeepingItems } from '../broadcast/rules/kept-items.js';
import type { SignatureArguments, SignatureLiftedResult } from '../broadcast/signature/signature-lifted.js';
import type { Context } from '../inference/hint.js';
import type { RequireShape } from '../inference/require-shape.js';
import type { AsList } from '../inference/restated.js';
import type { AnyLengths, Shaped } from '../traits/shaped.js';

/**
 * Describes a function of cells of `Element` that loops over the outer axes of plain arrays, as one of NumPy's generalized
 * ufuncs does. Lengths are exact, and shapes that do not fit the signature `Text` are a compile error.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * const apply = (multiply: Gufunc<'(n?,k),(k,m?)->(n?,m?)', number>) => multiply([[1, 2, 3], [4, 5, 6]], [1, 0, 1]);
 * type Applied = ReturnType<typeof apply>; // type: [number, number]
 * ```
 */
export interface Gufunc<in out Text extends string, in out Element, in out Result = Element> {
  <Args extends Context<Element[]>>(
    this: RequireShape<ParseSignature<Text>>,
    ...args: SignatureArguments<
      Text,
      (...cells: CellsOf<Text, Element>) => unknown,
      Args,
      KeepingItems<Text, Element>,
      'arrays'
    >
  ): SignatureLiftedResult<
    Text,
    (...cells: CellsOf<Text, Element>) => Result,
    Args,
    KeepingItems<Text, Element>,
    'arrays'
  >;
}

/** One cell for each input of the signature. */
type CellsOf<Text extends string, Element> =
  ParseSignature<Text> extends Signature<string, infer Inputs extends CoreAxis[][]>
    ? AsList<{ [Index in keyof Inputs]: Shaped<Element, AnyLengths<Inputs[Index]['length']>> }>
    : Element[];
