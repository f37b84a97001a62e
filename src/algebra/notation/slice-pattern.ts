// Reads what stands between the brackets of a NumPy basic index.
import type { IsStringLiteral } from 'type-fest';
import type { Digit } from '../../arithmetic/digits.js';
import type { ReverseText } from '../../arithmetic/numeral.js';
import { invalidPattern, type PatternFault } from './faults.js';

const BAD_KEY = "use an integer, start:stop:step, None or one '...'";
const OTHER_SPELLINGS = { Ellipsis: '...', newaxis: 'None', 'np.newaxis': 'None', 'numpy.newaxis': 'None' } as const;
const ZERO_STEP = 'the step must not be 0';

/**
 * `[the keys, the terms that take axes]`; a {@link PatternFault}; or `false` if the text is unknown. The terms end in `'...'`
 * if the pattern has none.
 *
 * A key is `'None'`, `'...'`, an index or `'start:stop:step'`. Each integer in it is a numeral, perhaps after a `-`;
 * `'None'` if it is left out; or `'?'` for a `${number}`. So `'-12::3'` is the key `'-21:None:3'`.
 */
export type ParseSlice<
  Text,
  Keys extends unknown[] = [],
  Terms extends unknown[] = [],
> = Text extends `${infer Item},${infer Rest}`
  ? WithKey<ParseKey<Trim<Item>>, Rest, Keys, Terms>
  : Trim<Text> extends '' | (Keys extends [] ? '()' : '')
    ? [Keys, WithEllipsis<Terms>]
    : WithKey<ParseKey<Trim<Text>>, '', Keys, Terms>;

type WithEllipsis<Terms extends unknown[]> = '...' extends Terms[number] ? Terms : [...Terms, '...'];

type WithKey<Key, Rest, Keys extends unknown[], Terms extends unknown[]> = Key extends 'None'
  ? ParseSlice<Rest, [...Keys, Key], Terms>
  : Key extends '...'
    ? Key extends Terms[number]
      ? BadKey<Key>
      : ParseSlice<Rest, [...Keys, Key], [...Terms, Key]>
    : Key extends string
      ? ParseSlice<Rest, [...Keys, Key], [...Terms, 'axis']>
      : Key;

// Here and below, a test with no `infer` comes first, because it is nearly free.
type ParseKey<Item> = Item extends 'None' | '...'
  ? Item
  : Item extends `${string}:${string}:${string}`
    ? SteppedSpan<Item>
    : Item extends `${string}:${string}`
      ? PlainSpan<Item>
      : Item extends keyof typeof OTHER_SPELLINGS
        ? (typeof OTHER_SPELLINGS)[Item]
        : IndexKey<Item, ReadInteger<Item>>;

type SteppedSpan<Item extends string> = Item extends `${infer Start}:${infer Stop}:${infer Step}`
  ? SpanKey<Item, ReadBound<Start>, ReadBound<Stop>, ReadBound<Step>>
  : never;

type PlainSpan<Item extends string> = Item extends `${infer Start}:${infer Stop}`
  ? SpanKey<Item, ReadBound<Start>, ReadBound<Stop>, 'None'>
  : never;

type IndexKey<Item, Index> = Index extends false ? BadKey<Item> : Index;

type SpanKey<Item extends string, Start, Stop, Step> = false extends Start | Stop | Step
  ? BadKey<Item>
  : Step extends ''
    ? PatternFault<Item, typeof ZERO_STEP>
    : `${Start & string}:${Stop & string}:${Step & string}`;

type BadKey<Item> = Item extends string
  ? IsStringLiteral<Item> extends true
    ? PatternFault<Item, typeof BAD_KEY>
    : false
  : never;

type ReadBound<Text> = Text extends '' | 'None'
  ? 'None'
  : Text extends Untrimmed
    ? ReadBound<Trim<Text>>
    : ReadInteger<Text>;

type ReadInteger<Text> = Text extends `${Digit}${string}`
  ? ReadDigits<Text>
  : Text extends `-${infer Digits}`
    ? Negated<ReadDigits<Trim<Digits>>>
    : Text extends `+${infer Digits}`
      ? ReadDigits<Trim<Digits>>
      : Placeholder<Text>;

type Negated<Size> = Size extends `${Digit}${string}` ? `-${Size}` : Size;

// The first digit rules out the other ways to write a `bigint`: `-1`, `01` and `0x1`.
type ReadDigits<Text> = Text extends `${Exclude<Digit, '0'>}${string}`
  ? Text extends `${bigint}`
    ? ReverseText<Text>
    : false
  : Text extends '0'
    ? ''
    : Placeholder<Text>;

type Placeholder<Text> = Text extends `${number}` ? (IsStringLiteral<Text> extends true ? false : '?') : false;

type Space = ' ' | '\t' | '\n' | '\r';

type Untrimmed = `${Space}${string}` | `${string}${Space}`;

// type-fest's `Trim` infers against 26 kinds of space at each end, which costs more than the rest of the parser.
type Trim<Text> = Text extends Untrimmed
  ? Text extends ` ${infer Rest}`
    ? Trim<Rest>
    : Text extends `${Space}${infer Rest}`
      ? Trim<Rest>
      : Text extends `${infer Rest}${Space}`
        ? Trim<Rest>
        : never
  : Text;

/** One key at run time: an index, `[start, stop, step]` or a word. */
type Key = number | (number | undefined)[] | 'None' | '...';

/** Twin of {@link ParseSlice}. */
export function parseSlice(pattern: string): Key[] {
  const items = trim(pattern) === '()' ? [] : pattern.split(',').map(trim).map(usualSpelling);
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

function usualSpelling(item: string): string {
  return Object.hasOwn(OTHER_SPELLINGS, item) ? OTHER_SPELLINGS[item as keyof typeof OTHER_SPELLINGS] : item;
}

function readBound(text: string): number | undefined {
  if (text === '' || text === 'None') return undefined;
  return /^[-+]?[ \t\n\r]*(0|[1-9]\d*)$/.test(text) ? Number(text.replace(/\s/g, '')) : NaN;
}

function trim(text: string): string {
  return text.replace(/^[ \t\n\r]+|[ \t\n\r]+$/g, '');
}
