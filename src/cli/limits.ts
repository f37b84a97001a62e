// Every cap of `verify` and `infer`. docs/command.md states them.

/** The highest rank that an argument is given. */
export const MAX_RANK: number = 3;

/** The forms tried for one list of parameters. Past it they are sampled. */
export const MAX_FORMS: number = 64;

/** The combinations of shapes and items tried for one function. Each may be called once for each fill. */
export const MAX_CASES: number = 400;

/** The kinds of item tried for one parameter, such as the members of a union. */
export const MAX_ITEMS: number = 8;

/** The calls of one function that may stop before `verify` leaves it. Each takes up to the time limit. */
export const MAX_STOPS: number = 3;

/** The same for `infer`, which must also try what a function was never meant to take. */
export const MAX_INFER_STOPS: number = 12;

/** The calls that `infer` makes of one function, before it verifies what it found. */
export const MAX_INFER_CALLS: number = 10_000;

/** The arguments that `infer` tries with no sample. */
export const MAX_INFER_ARITY: number = 4;

/** How deep exported objects are searched for functions. */
export const MAX_PATH_LENGTH: number = 4;

/** The time for one call, unless `--timeout` gives another. */
export const CALL_MILLISECONDS: number = 2000;

/** The time for loading the module, unless a call has longer. */
export const LOAD_MILLISECONDS: number = 20_000;

/** The heap of the process that makes the calls. It may take as much again outside the heap. */
export const HEAP_MEGABYTES: number = 512;

/** How much of a result is read: the levels, the items of one array or object, and the values in all. */
export const READ: { readonly levels: number; readonly items: number; readonly values: number } = {
  levels: 8,
  items: 100,
  values: 5000,
};
