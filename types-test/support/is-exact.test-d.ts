// The assertions of every other test rest on these.
import { expectTypeOf } from 'expect-type';
import type { IsExact } from './is-exact.js';

expectTypeOf<IsExact<[...number[], 4], [...number[], 4]>>().toEqualTypeOf<true>();
expectTypeOf<IsExact<any, any>>().toEqualTypeOf<true>();
expectTypeOf<IsExact<never, never>>().toEqualTypeOf<true>();

expectTypeOf<IsExact<[...number[], 4], [...number[], 5]>>().toEqualTypeOf<false>();
expectTypeOf<IsExact<[...number[], 4], [...number[], number]>>().toEqualTypeOf<false>();
expectTypeOf<IsExact<[...number[], 4], [...number[], number, 4]>>().toEqualTypeOf<false>();
expectTypeOf<IsExact<[...number[], 4], number[]>>().toEqualTypeOf<false>();
expectTypeOf<IsExact<[1, ...number[], 3, 4], [1, ...number[], 4, 3]>>().toEqualTypeOf<false>();
expectTypeOf<IsExact<{ shape: [...number[], 4] }, { shape: [...number[], 5] }>>().toEqualTypeOf<false>();
expectTypeOf<IsExact<any[], number[]>>().toEqualTypeOf<false>();
expectTypeOf<IsExact<{ readonly length: 1 }, { length: 1 }>>().toEqualTypeOf<false>();
