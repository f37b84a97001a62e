// The cap on the text of a signature or a pattern, which keeps every parser quick.
import { fail, type ShapeMismatch } from '../../errors.js';
import { MAX_PATTERN_LENGTH } from '../../limits.js';

type TooLong = `a pattern may have at most ${typeof MAX_PATTERN_LENGTH} characters; use shorter names`;

// In a template, each `any` that is followed by another stands for one character. `string`s would merge into one.
type Five<Part extends string> = `${Part}${Part}${Part}${Part}${Part}`;
type FourCharacters = `${any}${any}${any}${any}`;

/** A text of over {@link MAX_PATTERN_LENGTH} characters. */
export type Overlong = `${Five<Five<Five<FourCharacters>>>}${any}${any}`;

/** The mismatch for an {@link Overlong} text. */
// As a conditional type, it leaves no private name in an error.
export type PatternTooLong<Text> = Text extends unknown ? ShapeMismatch<TooLong> : never;

/** Twin of {@link PatternTooLong}. */
export function checkPatternLength(text: string): void {
  if (text.length > MAX_PATTERN_LENGTH)
    fail('INVALID_PATTERN', `a pattern may have at most ${MAX_PATTERN_LENGTH} characters; use shorter names`);
}
