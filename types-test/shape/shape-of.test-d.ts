import { expectTypeOf } from 'expect-type';
import type {
  AsContainer,
  AsScalar,
  Dim,
  ElementOf,
  RankOf,
  SameForm,
  Shaped,
  ShapeMismatch,
  ShapeOf,
  SizeOf,
  NestedArray,
  View,
} from 'rankwise';

type Deep = number | Deep[];
type Even = number | Odd[];
type Odd = string | Set<Even>;

// The declared rank, whatever an empty value would show.
expectTypeOf<ShapeOf<number[][]>>().toEqualTypeOf<[number, number]>();
expectTypeOf<ShapeOf<readonly (readonly [1, 2])[]>>().toEqualTypeOf<[number, 2]>();
expectTypeOf<ShapeOf<[number, number?]>>().toEqualTypeOf<[1] | [2]>();
expectTypeOf<ShapeOf<[number, ...number[]]>>().toEqualTypeOf<[number]>();
expectTypeOf<ShapeOf<RegExpMatchArray>>().toEqualTypeOf<[number]>();
expectTypeOf<ShapeOf<ArrayLike<number>>>().toEqualTypeOf<[] | [number]>();
expectTypeOf<ShapeOf<[[1, 2], [3]]>>().toEqualTypeOf<
  ShapeMismatch<'row [1] has shape [1], but the rows before it have [2]'>
>();
expectTypeOf<ShapeOf<[[1, 2], [3]] | [1]>>().toEqualTypeOf<[1]>();

// ShapeOf inverts Shaped.
expectTypeOf<ShapeOf<Shaped<number, [4096, 4096]>>>().toEqualTypeOf<[4096, 4096]>();
expectTypeOf<ShapeOf<Shaped<number, [16, 17, number]>>>().toEqualTypeOf<[16, 17, number]>();
expectTypeOf<ShapeOf<Shaped<number, [Dim<'batch'>, 3]>>>().toEqualTypeOf<[Dim<'batch'>, 3]>();
expectTypeOf<SizeOf<Shaped<number, [4096, 4096]>>>().toEqualTypeOf<16_777_216>();

// Eight levels are followed; past them, and in a recursive type, the rank is unknown.
expectTypeOf<RankOf<number[][][][][][][][]>>().toEqualTypeOf<8>();
expectTypeOf<RankOf<number[][][][][][][][][]>>().toEqualTypeOf<number>();
expectTypeOf<ShapeOf<Deep>>().toEqualTypeOf<number[]>();
expectTypeOf<RankOf<Even>>().toEqualTypeOf<number>();
expectTypeOf<ShapeOf<object>>().toEqualTypeOf<number[]>();

expectTypeOf<ElementOf<Deep>>().toEqualTypeOf<number>();
expectTypeOf<ElementOf<Even>>().toEqualTypeOf<number | string>();
expectTypeOf<ElementOf<number[][][][][][][][][][]>>().toEqualTypeOf<number>();
expectTypeOf<ElementOf<BigInt64Array[]>>().toEqualTypeOf<bigint>();
expectTypeOf<ElementOf<Iterable<string>>>().toEqualTypeOf<string>();
expectTypeOf<ElementOf<View<Date[], [2]> | AsScalar<1[]>>>().toEqualTypeOf<Date[] | 1[]>();
expectTypeOf<ElementOf<AsContainer<Map<string, 1>>>>().toEqualTypeOf<[string, 1]>();
expectTypeOf<ElementOf<unknown>>().toBeUnknown();
expectTypeOf<ElementOf<object>>().toBeUnknown();

expectTypeOf<SameForm<string[][], number>>().toEqualTypeOf<number[][]>();
expectTypeOf<SameForm<readonly [1, readonly [2, 3]], string>>().toEqualTypeOf<[string, [string, string]]>();
expectTypeOf<SameForm<Set<Float32Array>, string>>().toEqualTypeOf<string[][]>();
expectTypeOf<SameForm<(1 | 1[])[], string>>().toEqualTypeOf<(string | string[])[]>();
expectTypeOf<SameForm<Shaped<1, [17]>, string>>().toEqualTypeOf<string[] & { length: 17 }>();
expectTypeOf<SameForm<Deep, string>>().toEqualTypeOf<NestedArray<string>>();

// Of two rows' lengths the more exact one stands, and two names clash.
type Named<Name extends string> = Shaped<number, [Dim<Name>]>;
expectTypeOf<ShapeOf<[number[], Named<'n'>]>>().toEqualTypeOf<[2, Dim<'n'>]>();
expectTypeOf<ShapeOf<[Named<'n'>, [1, 2, 3]]>>().toEqualTypeOf<[2, 3]>();
expectTypeOf<ShapeOf<[Named<'n'>, Named<'m'>]>>().toExtend<ShapeMismatch>();
