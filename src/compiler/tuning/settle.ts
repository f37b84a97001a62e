export type { Settle } from '../bound.js';
