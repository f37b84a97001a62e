import { checkChoice, checkFlag } from '../errors.js';
import { checkItemOptions, type ItemOptions } from '../traits/item-options.js';

/**
 * The options of {@link toRank}, {@link toMatrix} and {@link degenerate}.
 *
 * @category Forms
 *
 * @example
 * ```ts
 * const asRow = { vector: 'row' } satisfies RankOptions;
 * toMatrix([1, 2], asRow); // => [[1, 2]]
 * ```
 */
export interface RankOptions extends ItemOptions {
  /** `'column'`, the default, appends the missing axes; `'row'` prepends them. */
  readonly vector?: 'column' | 'row' | undefined;
  /** Lets rows differ in length, though not in depth. */
  readonly ragged?: boolean | undefined;
}

/** Returns the options, or throws if one is malformed. */
export function checkRankOptions(options: RankOptions | undefined): RankOptions {
  const given = checkItemOptions(options);
  checkChoice('vector', given.vector, 'column', 'row');
  checkFlag('ragged', given.ragged);
  return given;
}
