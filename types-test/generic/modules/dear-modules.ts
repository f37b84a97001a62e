// Modules that the fuzzer drew, and that are among the dearest to compile. They are kept as source, since a seed draws
// others once the generator changes. The baseline holds each to its cost: bench/baseline/generic-modules.ts.
import type { Module } from './draw.js';

/** Each module, by what it does. */
export const dearModules: Record<string, Module> = {
  'a guard on a branch of two chained results': {
    source: `export const run = async <T extends number[] | number[][]>(x: T[][], flag: boolean) => {
      const v0 = await (async () => add(x, x))(); const _v0: R.ReadonlyNestedArray<number> = v0;
      const v2 = flag ? add(v0, v0) : reduceAlong(v0, 0, (line) => line[0]!); const _v2: R.ReadonlyNestedArray<number> = v2;
      const v4 = [v2, v2].map((entry) => forward(sum)(entry)); const _v4: R.ReadonlyNestedArray<number> = v4;
      if (flag) return v4;
      return [v4, hasShape(v2, [2, 2], isNumber) ? [shapeOf(v2), kind(v2)] : kind(v2)] as const; };`,
    exports: ['run'],
    call: 'run<number[][]>(given<(number[][])[][]>([[[[1, 2], [3, 4]], [[1, 2], [3, 4]]], [[[1, 2], [3, 4]], [[1, 2], [3, 4]]]]), false)',
  },
  'a lifted dispatch, awaited and then summed': {
    source: `export async function run<T extends Point, U extends Float64Array>(x: T, y: U, flag: boolean) {
      const v0 = reduceAlong(x, 0, (line) => line[0]!); const _v0: number = v0;
      const v2 = await negate(lift(twice)(x)); const _v2: readonly (number)[] = v2; v2.forEach((v2_) => { const _v2_: number = v2_; });
      const v5 = forward(sum)(v2); const _v5: number = v5;
      const v7 = [v0, v0].map((entry) => [...broadcastTuples([entry, 1])].map(([, q]) => q + 1)); const _v7: readonly (readonly (number)[])[] = v7; v7.forEach((v7_) => { v7_.forEach((v7__) => { const _v7__: number = v7__; }); });
      if (flag) return x;
      return v7; }`,
    exports: ['run'],
    call: 'run<Point, Float64Array>(given<(Point)>([3, 4]), given<(Float64Array)>(new Float64Array([1, 2])), false)',
  },
  'a guard on a reduction of an awaited matrix of matrices': {
    source: `export const run = forward(async <T extends readonly number[], U extends R.UpToRank<number, 2>>(x: readonly T[], y: U[][], flag: boolean) => {
      const v0 = await awaitAll(lift(twice)(y)); const _v0: R.ReadonlyNestedArray<number> = v0;
      const v2 = flag ? reduceAlong(v0, 0, (line) => line[0]!) : kind(asScalar(x));
      if (flag) return x;
      return [v2, isContainer(v2) ? [shapeOf(v2), kind(v2)] : toArray(v2)] as const; });`,
    exports: ['run'],
    call: 'run<number[], Set<number>>(given<readonly (number[])[]>([[1, 2], [1, 2]]), given<(Set<number>)[][]>([[new Set([1, 2]), new Set([1, 2])], [new Set([1, 2]), new Set([1, 2])]]), true)',
  },
  'a broadcast of results that share a branch': {
    source: `export class Job<T extends R.Nested<number>> { constructor(readonly x: T | [T, T]) {} async run(flag: boolean) { const { x } = this; {
      const v0 = flag ? toRank(x, 3) : toMatrix(x, { ragged: true }); const _v0: readonly (readonly (number | readonly (number)[])[])[] = v0; v0.forEach((v0_) => { v0_.forEach((v0__) => { const _v0__: number | readonly (number)[] = v0__; }); });
      const v3 = add([1, 2], v0); const _v3: readonly (readonly (number | readonly (number)[])[])[] = v3; v3.forEach((v3_) => { v3_.forEach((v3__) => { const _v3__: number | readonly (number)[] = v3__; }); });
      const v6 = forward(sum)(v3); const _v6: R.ReadonlyNestedArray<number> = v6;
      const v8 = await (async () => broadcast([v6, v0], (p, q) => p * q))(); const _v8: R.ReadonlyNestedArray<number> = v8;
      if (flag) return x;
      return v8; } } }`,
    exports: ['Job'],
    call: 'new Job<number[][]>(given<(number[][]) | [(number[][]), (number[][])]>([[1, 2], [3, 4]])).run(true)',
  },
  'a result that repeats a literal of options, which is dear for its caller': {
    source: `export class Job<T extends R.UpToRank<number, 2>, U extends string | string[]> { constructor(readonly x: [T, T], readonly y: U) {} async run(flag: boolean) { const { x, y } = this; {
      const v0 = await (async () => toMatrix(x, { ragged: true }))(); const _v0: readonly (readonly (number)[])[] = v0; v0.forEach((v0_) => { v0_.forEach((v0__) => { const _v0__: number = v0__; }); });
      const v3 = flag ? sum(v0) : reverse(v0); const _v3: readonly (number | readonly (number)[])[] = v3; v3.forEach((v3_) => { const _v3_: number | readonly (number)[] = v3_; });
      return { p0: v3, p1: hasRank(v3, 2) ? [shapeOf(v3), kind(v3)] : kind(v3) }; } } }`,
    exports: ['Job'],
    call: "new Job<Set<number>, string>(given<[(Set<number>), (Set<number>)]>([new Set([1, 2]), new Set([1, 2])]), given<(string)>('ab')).run(false)",
  },
};
