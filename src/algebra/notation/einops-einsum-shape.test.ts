import { einopsEinsumShape, einsumShape, type Sym } from 'rankwise';
import { test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, t } from '../../../types-test/support/shape-samples.js';

// prettier-ignore
test('labels are words', () => {
  expectTyped(einopsEinsumShape('... dim, dim out -> ... out', [[b, t, 4], [4, 5]])).toBe<[Sym<'b'>, Sym<'t'>, 5]>([b, t, 5]);
});

// prettier-ignore
test('what must fail does not compile', () => {
  // @ts-expect-error 'dim' is both 3 and 4
  expectFailure(() => einopsEinsumShape('row dim, dim -> row', [[2, 3], [4]]), 'SHAPE_MISMATCH', "'dim' is both 3 and 4");
  // @ts-expect-error use one '->'
  expectFailure(() => einopsEinsumShape('row dim', [[2, 3]]), 'INVALID_PATTERN', "use one '->'");
  // @ts-expect-error use names, and one '...' at most
  expectFailure(() => einopsEinsumShape('(row dim) -> row', [[2]]), 'INVALID_PATTERN', "use names, and one '...' at most");
  // @ts-expect-error use names, and one '...' at most
  expectFailure(() => einopsEinsumShape('... ... -> ', [[2]]), 'INVALID_PATTERN', "use names, and one '...' at most");
  // @ts-expect-error at 'other'
  expectFailure(() => einopsEinsumShape('row -> other', [[2]]), 'INVALID_PATTERN', "at 'other'");
});

// prettier-ignore
test('einsumShape points here when it is given words', () => {
  // @ts-expect-error einopsEinsumShape
  expectFailure(() => einsumShape('batch dim, dim out -> batch out', [[2, 3], [3, 4]]), 'INVALID_PATTERN', 'einopsEinsumShape');
});
