/**
 * Marks a class as one item, though it may be iterable: `readonly [scalarTrait] = true`. It outranks every other rule.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * class Path extends Array<string> {
 *   readonly [scalarTrait] = true;
 * }
 * isScalar(new Path()); // => true
 * ```
 */
export const scalarTrait: unique symbol = /* @__PURE__ */ Symbol.for('rankwise.scalar');

/**
 * Makes a class a container: a method `[containerTrait]()` that returns a {@link View}. It outranks the iterator.
 *
 * @category Traits
 *
 * @example
 * ```ts
 * class Identity {
 *   [containerTrait]() {
 *     return view([2, 2], ([row, column]) => Number(row === column));
 *   }
 * }
 * shapeOf(new Identity()); // type: [2, 2] => [2, 2]
 * ```
 */
export const containerTrait: unique symbol = /* @__PURE__ */ Symbol.for('rankwise.container');

/** Where `asScalar` and `asContainer` record how many axes to loop over. */
export const loopRank: unique symbol = /* @__PURE__ */ Symbol.for('rankwise.loopRank');
