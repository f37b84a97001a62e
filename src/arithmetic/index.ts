export type { Digit } from './digits.js';
export type { FromNumeral, ToNumeral } from './literal.js';
export type { AddNumerals, DivideNumerals, ReverseText, SubtractNumerals } from './numeral.js';
export type { Add, Divide, Multiply } from './operations.js';
