import type { AgreedShape } from '../../algebra/common/length-agreement.js';
import type { OrMismatch } from '../../algebra/common/result.js';
import type { FormatShape, Shape } from '../../core.js';

/** The shape that `A` and `B` both are, or a mismatch. */
export type OneShape<A, B> = A extends Shape
  ? B extends Shape
    ? OrMismatch<
        AgreedShape<[...A], [...B]>,
        `cannot combine ${FormatShape<A>} with ${FormatShape<B>}; this function needs them to have one shape`
      >
    : B
  : A;
