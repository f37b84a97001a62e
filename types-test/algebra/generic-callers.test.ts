// These are quick only on 7; generic-callers.long.test.ts has the other compilers.
import { testGenericRanks } from './generic-rank-calls.js';
import { testWrappedExports } from './wrapped-exports.js';

testGenericRanks('7');
testWrappedExports('7');
