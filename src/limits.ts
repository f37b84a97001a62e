// Every cap, with the reason for it. Each has a row in docs/limits.md.

/** The deepest nesting that is followed at run time. Cycles end here, long before the stack does. */
export const MAX_DEPTH = 32;

/** The default cap on the elements of a result: 800 MB of doubles, past which a mistake is likelier than a need. */
export const MAX_ELEMENTS = 100_000_000;

/** The cap on the arrays of a result that hold no element, unless `limit` is given: 400 MB. No input need be large for it. */
export const MAX_EMPTY_ARRAYS = 10_000_000;

/** The same under `into`. An empty typed array takes five times the memory. */
export const MAX_EMPTY_TYPED_ARRAYS = 2_000_000;

/** The default cap on the items read from an iterable of unknown length, so that an endless one ends in an error. */
export const MAX_ITEMS = 10_000_000;

/** The longest row that is read as it is, and that a call loops over unplanned. A copy or a plan would cost more than it saves. */
export const MAX_SHORT_LENGTH = 16;

/** The most entries of a caller's array that a loop copies at a time. So many stay in the processor's cache. */
export const MAX_BLOCK_LENGTH = 2048;

/** How many elements a function with `jit` handles before it gets loops of its own. Generating them costs about as much. */
export const MIN_JIT_ELEMENTS = 20_000;

/** The most loops that `jit` generates for one function: one for each mix of scalars, arrays and typed arrays. */
export const MAX_JIT_LOOPS = 32;

/** The fewest items of a row that the reader remembers, so that `[x, x]` nested thirty times takes thirty steps. */
export const MIN_REMEMBERED_SIZE = 256;

/** The most methods that an error lists as nearest, which keeps its message to a line. */
export const MAX_NEAREST_METHODS = 3;

/** The deepest nesting that the types follow; below it the rank is unknown. Each level nests the compiler's work. */
export type MaxTypeDepth = 8;

/** Each rank from 1 to {@link MaxTypeDepth}. */
export type FollowedRank = Exclude<RankBelow[number], 0> | MaxTypeDepth;

/** `RankBelow[Rank]` is one less than a {@link FollowedRank}. A table costs the compiler less than arithmetic. */
export type RankBelow = [never, 0, 1, 2, 3, 4, 5, 6, 7];

/** How many levels into an item the types look, to compare it with a guard's type. It ends a recursive item type. */
export type MaxItemDepth = 4;

/** The longest array that is written as a tuple. A longer one would fill the hover, so it has a literal `length`. */
export type MaxTupleLength = 16;

/** Each length from 0 to {@link MaxTupleLength}. */
export type TupleLength = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | MaxTupleLength;

/** The most rows of a tuple that the types visit one by one: half of the 1,000 steps that the compiler allows a loop. */
export type MaxVisitedRows = 500;

/** The most arrays and items that `FlattenDeep` visits to list its elements. Empty arrays add steps and no element. */
export type MaxFlattenSteps = 64;

/** How many arguments of a spread the types add before giving up on the rank, which under `outer` never settles. */
export type MaxSpreadRounds = 3;

/** How many axes the types walk into a shape of unknown rank. Each step may add a case to the union. */
export type MaxAxisWalk = 16;

/** The most parameters for which the editor spells out each one's forms. With more they would not fit its line. */
type MaxSpelledOutParameters = 3;

/** Each count from 1 to {@link MaxSpelledOutParameters}. */
export type SpelledOutParameterCount = 1 | 2 | MaxSpelledOutParameters;

/** 2^53 − 1, with its digits reversed as the arithmetic holds them. Past it a number literal is not exact. */
export type MaxSafeNumeral = '1990474529917009';

/** The most arguments whose constraints are followed one by one, since their members multiply. */
export type MaxGenericPositions = 4;

/** The most overloads of a function that an annotation follows: the last so many. No type can count them. */
export type MaxOverloads = 12;

/** The longest tuple whose entries the types follow one by one. That takes the compiler quadratic time. */
export type MaxTupleEntries = 2000;

/** The most elements that `Shaped` writes in tuples, as a power of √2: 262,144. The compiler walks them all to compare two types. */
export type MaxTupleWeight = 36;

/** The most arguments of union type whose members are tried in every combination, which a `?` axis or an empty one needs. */
export type MaxUnionArguments = 6;

/** The most axes that may each be kept or dropped. Each doubles the union of results. */
export type MaxUncertainAxes = 10;

/** The most characters of a signature or a pattern. The compiler allows a parser only about so many steps. */
export const MAX_PATTERN_LENGTH = 500;

/** The most characters of an error's message. The middle of a longer one is left out. */
export const MAX_MESSAGE_LENGTH = 1000;

/** The most terms of a sum or a product, before like ones are merged. Sorting them takes the compiler quadratic time. */
export type MaxTerms = 128;

/** The most terms of a quotient by a sum. It also ends a long division that would not come out. */
export type MaxDivisionSteps = 32;
