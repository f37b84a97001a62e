// What no call can show: operands that are mismatches, `any`, `never` or have optional axes, and unions of results.
import { expectTypeOf } from 'expect-type';
import type { Dim, EinsumShape, RearrangeShape, ReshapeShape, ShapeMismatch, ShapeSize, SliceShape } from 'rankwise';

type Earlier = ShapeMismatch<'earlier'>;

// A mismatch passes through.
expectTypeOf<ShapeSize<Earlier>>().toEqualTypeOf<Earlier>();
expectTypeOf<ReshapeShape<Earlier, [2]>>().toEqualTypeOf<Earlier>();
expectTypeOf<ReshapeShape<[2], Earlier>>().toEqualTypeOf<Earlier>();
expectTypeOf<SliceShape<Earlier, ':'>>().toEqualTypeOf<Earlier>();
expectTypeOf<EinsumShape<'i,i', [[2], Earlier]>>().toEqualTypeOf<Earlier>();
expectTypeOf<RearrangeShape<'a -> a', Earlier>>().toEqualTypeOf<Earlier>();

// Unions distribute, and the members that fail drop out.
expectTypeOf<ShapeSize<[2] | Earlier>>().toEqualTypeOf<2>();
expectTypeOf<ReshapeShape<[6] | [7] | [8], [2, -1]>>().toEqualTypeOf<[2, 3] | [2, 4]>();
expectTypeOf<ReshapeShape<[6], [2 | 3 | 4, -1]>>().toEqualTypeOf<[2, 3] | [3, 2]>();
expectTypeOf<SliceShape<[2, 3] | [5, 4], '4' | '9' | ':1'>>().toEqualTypeOf<[4] | [1, 3] | [1, 4]>();
expectTypeOf<SliceShape<[2 | 5], '1:'>>().toEqualTypeOf<[1 | 4]>();
expectTypeOf<EinsumShape<'ij,j' | 'ji,j', [[2, 3] | [4, 3], [3]]>>().toEqualTypeOf<[2] | [4]>();
expectTypeOf<RearrangeShape<'(a b) -> b a', [6] | [7], { a: 2 } | { b: 2 }>>().toEqualTypeOf<[3, 2] | [2, 3]>();

// An optional axis is a union.
expectTypeOf<ShapeSize<[2, 3?]>>().toEqualTypeOf<2 | 6>();
expectTypeOf<ReshapeShape<[2, 3?], [-1]>>().toEqualTypeOf<[2] | [6]>();
expectTypeOf<SliceShape<[2, 3?], '0'>>().toEqualTypeOf<[] | [3]>();

// `any` is unknown.
expectTypeOf<ShapeSize<any>>().toEqualTypeOf<number>();
expectTypeOf<ShapeSize<[any, 2]>>().toEqualTypeOf<number>();
expectTypeOf<ReshapeShape<any, [-1, 2]>>().toEqualTypeOf<[number, 2]>();
expectTypeOf<ReshapeShape<[any, 4], [-1, 2]>>().toEqualTypeOf<[number, 2]>();
expectTypeOf<ReshapeShape<[2], any>>().toEqualTypeOf<number[]>();
expectTypeOf<SliceShape<any, '1:'>>().toEqualTypeOf<[number, ...number[]]>();
expectTypeOf<SliceShape<[any], '1:'>>().toEqualTypeOf<[number]>();
expectTypeOf<SliceShape<[2], any>>().toEqualTypeOf<number[]>();
expectTypeOf<EinsumShape<'i,j', any>>().toEqualTypeOf<[number, number]>();
expectTypeOf<EinsumShape<any, [[2]]>>().toEqualTypeOf<number[]>();
expectTypeOf<RearrangeShape<'(a b) -> b a', any, any>>().toEqualTypeOf<[number, number]>();
expectTypeOf<RearrangeShape<any, [2]>>().toEqualTypeOf<number[]>();

// `never` has no members.
expectTypeOf<ShapeSize<never>>().toBeNever();
expectTypeOf<ReshapeShape<never, [2]>>().toBeNever();
expectTypeOf<SliceShape<never, ':'>>().toBeNever();

// Only a length that is sure to be the same on both sides cancels.
expectTypeOf<ReshapeShape<[Dim<string>, 4], [Dim<string>, -1]>>().toEqualTypeOf<[Dim<string>, number]>();
expectTypeOf<ReshapeShape<[Dim<'a' | 'b'>, 4], [Dim<'a' | 'b'>, -1]>>().toEqualTypeOf<[Dim<'a' | 'b'>, number]>();
expectTypeOf<ReshapeShape<[Dim<'b'>, Dim<'t'>], [Dim<'rows'>]>>().toEqualTypeOf<[Dim<'rows'>]>();

// High ranks and long patterns stay within the compiler's depth.
type Twelve = [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13];
expectTypeOf<ReshapeShape<Twelve, [-1, 1001]>>().toEqualTypeOf<[6220800, 1001]>();
expectTypeOf<SliceShape<Twelve, '0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1:, ::-2'>>().toEqualTypeOf<[11, 7]>();
expectTypeOf<EinsumShape<'lkjihgfedcba,abcdefghijkl->al', [Twelve, number[]]>>().toEqualTypeOf<[13, 2]>();
expectTypeOf<RearrangeShape<'a b c d e f g h i j k l -> (a b c d e f g h i j k) l', Twelve>>().toEqualTypeOf<
  [479001600, 13]
>();
