// Reads what stands between the brackets of a NumPy basic index.
import { invalidPattern, type Fault, type IsLiteralText } from './faults.js';

const BAD_KEY = "use an integer, start:stop:step, None or one '...'";
const ZERO_STEP = 'the step must not be 0';

/** An integer in a pattern. `size` is `number` where it comes from a placeholder, whose sign is unknown too. */
export interface Integer<Negative extends boolean = boolean, Size extends number = number> {
  negative: Negative;
  size: Size;
}

/** One parsed key: an index, `[start, stop, step]` with `undefined` for what is left out, or a word. */
export type SliceKey = Integer | [Bound, Bound, Bound] | 'None' | '...';

/** A part of `start:stop:step`. */
export type Bound = Integer | undefined;

/** The keys of a pattern, ending in `'...'` if it has none; a {@link Fault}; or `undefined` if the text is unknown. */
export type ParseSlice<
  Text extends string,
  Keys extends unknown[] = [],
  Ellipsis extends unknown[] = ['...'],
> = Text extends `${infer Item},${infer Rest}`
  ? ParseKey<Trim<Item>, Ellipsis> extends infer Key
    ? Key extends SliceKey
      ? ParseSlice<Rest, [...Keys, Key], Key extends '...' ? [] : Ellipsis>
      : Key
    : never
  : Trim<Text> extends ''
    ? [...Keys, ...Ellipsis]
    : ParseSlice<`${Text},`, Keys, Ellipsis>;

type ParseKey<Item extends string, Ellipsis> = Item extends 'None' | Ellipsis[number & keyof Ellipsis]
  ? Item
  : ReadKey<Item> extends infer Key extends SliceKey
    ? Key extends [unknown, unknown, Integer<boolean, 0>]
      ? Fault<Item, typeof ZERO_STEP>
      : Key
    : IsLiteralText<Item> extends true
      ? Fault<Item, typeof BAD_KEY>
      : undefined;

type ReadKey<Item> = Item extends `${infer Start}:${infer Rest}`
  ? Rest extends `${infer Stop}:${infer Step}`
    ? [ReadBound<Start>, ReadBound<Stop>, ReadBound<Step>]
    : [ReadBound<Start>, ReadBound<Rest>, undefined]
  : ReadInteger<Item>;

type ReadBound<Text> = Trim<Text> extends '' | 'None' ? undefined : ReadInteger<Trim<Text>>;

type ReadInteger<Text> = Text extends `${infer Sign extends '-' | '+'}${infer Digits}`
  ? ReadDigits<Trim<Digits>, Sign extends '-' ? true : false>
  : ReadDigits<Text, false>;

// `infer` gives a literal `bigint` only if it prints as the same text, which rules out `01`, `0x1` and `1e3`.
type ReadDigits<Text, Negative extends boolean> = Text extends `-${string}`
  ? false
  : Text extends `${infer Whole extends bigint}`
    ? bigint extends Whole
      ? false
      : Text extends `${infer Size extends number}`
        ? Integer<Size extends 0 ? false : Negative, Size>
        : Integer
    : Text extends `${number}`
      ? IsLiteralText<Text> extends true
        ? false
        : Integer
      : false;

type Space = ' ' | '\t' | '\n' | '\r';

// type-fest's `Trim` tries 26 kinds of space at each end, which costs more than the rest of the parser.
type Trim<Text> = Text extends `${Space}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Space}`
    ? Trim<Rest>
    : Text;

/** The run-time form of {@link SliceKey}. */
export type Key = number | (number | undefined)[] | 'None' | '...';

/** Twin of {@link ParseSlice}. */
export function parseSlice(pattern: string): Key[] {
  const items = pattern.split(',').map(trim);
  if (items.at(-1) === '') items.pop();
  if (!items.includes('...')) items.push('...');
  return items.map((item, position) => {
    if (item === 'None' || position === items.indexOf('...')) return item as Key;
    const parts = item.split(':').map(trim).map(readBound);
    if (parts.length > 3 || parts.includes(NaN) || item === '') invalidPattern(pattern, item, BAD_KEY);
    if (parts[2] === 0) invalidPattern(pattern, item, ZERO_STEP);
    return parts.length > 1 ? parts : parts[0]!;
  });
}

function readBound(text: string): number | undefined {
  if (text === '' || text === 'None') return undefined;
  return /^[-+]?[ \t\n\r]*(0|[1-9]\d*)$/.test(text) ? Number(text.replace(/\s/g, '')) : NaN;
}

function trim(text: string): string {
  return text.replace(/^[ \t\n\r]+|[ \t\n\r]+$/g, '');
}
