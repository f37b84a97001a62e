import { expectTypeOf } from 'expect-type';
import {
  type AsScalar,
  type Dim,
  type FlattenDeep,
  flattenDeep,
  type NestedArray,
  type OneOrMany,
  type Only,
  only,
  type Shaped,
  type ShapeMismatch,
  type Squeeze,
  squeeze,
  type ToArray,
  toArray,
  type ToMatrix,
  toMatrix,
  type ToRank,
  toRank,
  type UpToRank,
  type VectorOf,
  type View,
} from 'rankwise';

type Json = string | number | null | Json[] | { [key: string]: Json };
type Tokens = VectorOf<number, Dim<'n'>>;

expectTypeOf<ToArray<never>>().toBeNever();
expectTypeOf<ToArray<Json>>().toEqualTypeOf<Json[]>();
expectTypeOf<ToArray<number[] | string[]>>().toEqualTypeOf<number[] | string[]>();
expectTypeOf<ToArray<AsScalar<string[]>>>().toEqualTypeOf<[string[]]>();
expectTypeOf<ToArray<View<number, readonly [2, 1]>>>().toEqualTypeOf<[[number], [number]]>();
expectTypeOf<ToArray<View<number>>>().toEqualTypeOf<NestedArray<number>[]>();
expectTypeOf<ToArray<object>>().toEqualTypeOf<unknown[]>();

// Long and named lengths are kept.
expectTypeOf<ToMatrix<VectorOf<number, 768>>>().toEqualTypeOf<VectorOf<[number], 768>>();
expectTypeOf<ToMatrix<Tokens>>().toEqualTypeOf<VectorOf<[number], Dim<'n'>>>();
expectTypeOf<ToMatrix<Tokens, { vector: 'row' }>>().toEqualTypeOf<[Tokens] | []>();
expectTypeOf<FlattenDeep<Shaped<number, [64, 64]>>>().toEqualTypeOf<VectorOf<number, 4096>>();
expectTypeOf<FlattenDeep<Shaped<number, [16, 16]>>>().toEqualTypeOf<VectorOf<number, 256>>();
expectTypeOf<Squeeze<Shaped<number, [1, 768, 1]>>>().toEqualTypeOf<VectorOf<number, 768>>();
expectTypeOf<Squeeze<Tokens>>().toEqualTypeOf<number | Tokens>();

// Tuples whose length is not fixed.
expectTypeOf<FlattenDeep<[number, ...string[]]>>().toEqualTypeOf<(number | string)[]>();
expectTypeOf<ToMatrix<[number, ...string[]]>>().toEqualTypeOf<[[number], ...[string][]]>();
expectTypeOf<Only<[number, ...number[]]>>().toEqualTypeOf<number>();

// The deepest nesting that the types follow, and past it.
expectTypeOf<ToRank<number, 8>>().toEqualTypeOf<[[[[[[[[number]]]]]]]]>();
expectTypeOf<ToRank<number[][][][][][][][], 8>>().toEqualTypeOf<number[][][][][][][][]>();
expectTypeOf<ToRank<number, 9>>().toEqualTypeOf<NestedArray<number>>();
expectTypeOf<ToRank<number, 1 | 2>>().toEqualTypeOf<[number] | [[number]]>();
expectTypeOf<Only<[[[[[[[[[[7]]]]]]]]]]>>().toEqualTypeOf<7>();
expectTypeOf<FlattenDeep<number[][][][][][][][][][]>>().toEqualTypeOf<number[]>();
expectTypeOf<Squeeze<number[][][][][][][][][][]>>().toExtend<NestedArray<number>>();
expectTypeOf<ToMatrix<Json>>().toExtend<Json[][]>();

expectTypeOf<ToMatrix<number[][][]>>().toEqualTypeOf<
  ShapeMismatch<'shape [number, number, number] does not fit rank 2'>
>();
expectTypeOf<Squeeze<[1, [2]]>>().toExtend<ShapeMismatch>();

// The parameter types.
expectTypeOf<number | readonly number[] | Float64Array[] | View<number, [2, 2]>>().toExtend<UpToRank<number, 2>>();
expectTypeOf<number[][][]>().not.toExtend<UpToRank<number, 2>>();
expectTypeOf<[number, number[]]>().not.toExtend<UpToRank<number, 2>>();
expectTypeOf<UpToRank<number, 0>>().toEqualTypeOf<number>();
expectTypeOf<Set<string> | Generator<string>>().toExtend<OneOrMany<string>>();
expectTypeOf<Map<string, number>>().not.toExtend<OneOrMany<[string, number]>>();

declare const mixed: (number | number[])[];
expectTypeOf(mixed.map(toArray)).toEqualTypeOf<unknown[][]>();

// As callbacks the others would take the index for their options, or for the rank.
declare const rows: number[][];
// @ts-expect-error is not assignable
rows.map(toRank);
// @ts-expect-error is not assignable
rows.map(toMatrix);
// @ts-expect-error is not assignable
rows.map(flattenDeep);
// @ts-expect-error is not assignable
rows.map(squeeze);
// @ts-expect-error is not assignable
rows.map(only);
