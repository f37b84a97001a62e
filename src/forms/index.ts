export type { Nested } from './nested.js';
