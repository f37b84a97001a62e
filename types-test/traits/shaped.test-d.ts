import { expectTypeOf } from 'expect-type';
import type { MatrixOf, NestedArray, ReadonlyShaped, Shaped, VectorOf } from 'rankwise';

expectTypeOf<Shaped<1, []>>().toEqualTypeOf<1>();
expectTypeOf<Shaped<1, [2, 1]>>().toEqualTypeOf<[[1], [1]]>();
expectTypeOf<Shaped<1, [0, 3]>>().toEqualTypeOf<[]>();
expectTypeOf<Shaped<1, [17]>>().toEqualTypeOf<1[] & { length: 17 }>();
expectTypeOf<Shaped<1, [1] | readonly [2]>>().toEqualTypeOf<[1] | [1, 1]>();
expectTypeOf<Shaped<1, number[]>>().toEqualTypeOf<NestedArray<1>>();
expectTypeOf<Shaped<1, [...number[], 2]>>().toEqualTypeOf<NestedArray<[1, 1]>>();
expectTypeOf<Shaped<1, [1, ...number[]]>>().toEqualTypeOf<[NestedArray<1>]>();
expectTypeOf<ReadonlyShaped<1, [number, 2]>>().toEqualTypeOf<readonly (readonly [1, 1])[]>();
expectTypeOf<VectorOf<1>>().toEqualTypeOf<1[]>();
expectTypeOf<VectorOf<1, 16>['length']>().toEqualTypeOf<16>();
expectTypeOf<MatrixOf<1>>().toEqualTypeOf<1[][]>();
expectTypeOf<MatrixOf<1, 1, 2>>().toEqualTypeOf<[[1, 1]]>();
