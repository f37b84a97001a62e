/** The deepest nesting that is followed at run time. Cycles end here. */
export const MAX_DEPTH = 32;

/** The default cap on the elements of a result. */
export const MAX_ELEMENTS = 100_000_000;

/** The default cap on the items read from an iterable of unknown length. */
export const MAX_ITEMS = 10_000_000;

/** The deepest nesting that the types follow. Below it the rank is unknown. */
export type MaxTypeDepth = 8;
