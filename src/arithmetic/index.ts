export type { Digit } from './digits.js';
export type { Add, Divide, Multiply, SubtractOrZero } from './operations.js';
