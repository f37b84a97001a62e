export type { ArraysUpTo, Overloads } from './overloads.js';
