export type { Add, Divide, Multiply, SubtractOrZero } from './operations.js';
