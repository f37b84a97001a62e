// Every cap of `emit`. docs/emit.md states them.

/** The highest rank that is written, unless `--rank` gives another. */
export const DEFAULT_RANK: number = 2;

/** The most that `--rank` may give. */
export const MAX_WRITTEN_RANK: number = 8;

/** The parameters whose ranks are combined in every way. With more, only the first has entries of its own. */
export const MAX_COMBINED: number = 4;

/** The width past which an entry has one parameter on each line. */
export const LINE_WIDTH: number = 120;
