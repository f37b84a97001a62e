// The names of axes in einops' patterns.
import type { Digit } from '../../arithmetic/digits.js';

/** What is no name. Types cannot tell all the signs of Unicode from its letters, so they know only the common ones. */
export type NoName = `${Digit | '_'}${string}` | `${string}_` | `${string}${Punctuation | CommonSign}${string}`;

// prettier-ignore
type Punctuation =
  | '\t' | '\n' | '\r' | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '*' | '+' | ',' | '-' | '.' | '/'
  | ':' | ';' | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~';

// prettier-ignore
type CommonSign =
  | '\u00a0' | '\u2009' | '\u202f' | '\u3000' | '×' | '÷' | '±' | '°' | '²' | '³' | '«' | '»' | '–' | '—' | '−' | '…' | '→' | '←'
  | '‘' | '’' | '“' | '”' | '′' | '•' | '⋅' | '∗' | '⊗' | '（' | '）' | '，';

/** Whether text is an identifier, as Python has them, with no underscore at either end. */
export function isName(text: string): boolean {
  return /^\p{XID_Start}\p{XID_Continue}*(?<!_)$/u.test(text);
}
