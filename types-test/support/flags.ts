/** The compiler options that a consumer may choose, besides the project's own. */
export const flagSets = {
  strict: {},
  loose: { strict: false },
  strictest: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
} as const;

/** The name of a set of options. */
export type FlagSet = keyof typeof flagSets;
