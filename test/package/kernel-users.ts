/** What any operation may take from the kernel. It is enough to write a result type in the staged form. */
export const STAGED_FORM = ['Answer', 'Computation'];

/**
 * The files and folders under `src/` that may take anything else from it, by what they need it for. Before you add one,
 * see whether the staged form or `Symbolic` will do: docs/internals/generics.md.
 */
export const KERNEL_USERS = {
  'they build the staged form and Symbolic': [
    'algebra/common/generic/',
    'traits/generic/',
    'shape/generic/',
    'traits/narrowing.ts',
    'broadcast/result/call-typing.ts',
    'dispatch/dispatch-result.ts',
  ],
  'they gate a call whose arguments may be generic': [
    'inference/call-parameters.ts',
    'algebra/common/result.ts',
    'shape/proven.ts',
    'forms/degenerate.ts',
    'forms/one-or-many.ts',
    'broadcast/definition.ts',
    'broadcast/parameters.ts',
    'broadcast/signature/signature-lifted.ts',
  ],
  'they compute with lengths that are type parameters': [
    'arithmetic/lengths.ts',
    'algebra/common/length-agreement.ts',
    'algebra/notation/contraction.ts',
    'algebra/notation/einops.ts',
    'algebra/operations/broadcast-shape.ts',
    'algebra/operations/length-at.ts',
    'algebra/operations/matmul-shape.ts',
    'algebra/operations/reshape-shape.ts',
    'algebra/operations/split-shape.ts',
    'algebra/operations/window-places.ts',
    'traits/affordable.ts',
    'forms/reshape.ts',
    'forms/transpose.ts',
  ],
  'they answer for items that are type parameters': [
    'shape/element-of.ts',
    'shape/has-shape.ts',
    'shape/measure.ts',
    'shape/narrowed-by-shape.ts',
    'shape/outline.ts',
    'shape/same-form.ts',
    'forms/await-all.ts',
    'forms/flatten-deep.ts',
    'forms/to-array.ts',
    'forms/widest.ts',
    'forms/with-batch.ts',
    'broadcast/signature/ragged-cells.ts',
  ],
  'they tell apart types that are assignable to each other': [
    'annotate/each-overload.ts',
    'dispatch/method.ts',
    'dispatch/matching/class-verdict.ts',
    'dispatch/patterns/matcher.ts',
    'dispatch/selection/same-patterns.ts',
    'dispatch/selection/specificity.ts',
  ],
};
