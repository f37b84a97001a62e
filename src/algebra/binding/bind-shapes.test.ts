import { expectTypeOf } from 'expect-type';
import { bindShapes, type Divide, divide, plus, type Shape, type Sym, sym, type Times, times } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';
import { b, t } from '../../../types-test/support/shape-samples.js';

/** A shape from outside, whose type says nothing of it. */
const dims = (...lengths: number[]): number[] => lengths;
const d = sym('d', 8);

// prettier-ignore
test('shapes and lengths come back typed in symbols', () => {
  const ids = dims(2, 3);
  const { shapes, lengths } = bindShapes({ cache: 'b 4 t+1 d', ids: 'b t' }, { ids, cache: dims(2, 4, 4, 8) });
  expectTyped(shapes).toBe<{ cache: [Sym<'b'>, 4, Sym<'t+1'>, Sym<'d'>]; ids: [Sym<'b'>, Sym<'t'>] }>({ cache: [b, 4, plus(t, 1), d], ids: [b, t] });
  expectTyped(lengths).toBe<{ b: Sym<'b'>; t: Sym<'t'>; d: Sym<'d'> }>({ b, t, d });
  expect(shapes.ids).not.toBe(ids);
});

// prettier-ignore
test('an axis is a length, a name, _, a formula or ...', () => {
  const { shapes } = bindShapes(
    { x: ' ... t\t_\nd ', y: '2*d d/b min(t,d) b ...', scalar: '' },
    { x: dims(9, 9, 3, 7, 8), y: dims(16, 4, 3, 2), scalar: dims() },
  );
  expectTyped(shapes.x).toBe<[...number[], Sym<'t'>, number, Sym<'d'>]>([9, 9, t, 7, d]);
  expectTyped(shapes.y).toBe<[Sym<'2*d'>, Sym<'d/b'>, number, Sym<'b'>, ...number[]]>([times(d, 2), divide(d, b), 3, b]);
  expectTyped(shapes.scalar).toBe<[]>([]);
});

// prettier-ignore
test("a list is read as a model's header gives it", () => {
  const { shapes } = bindShapes({ x: [2, 't', -1, null, 't + 1', d] }, { x: dims(2, 3, 5, 6, 4, 8) });
  expectTyped(shapes.x).toBe<[2, Sym<'t'>, number, number, Sym<'t+1'>, Sym<'d'>]>([2, t, 5, 6, plus(t, 1), d]);

  const header: (number | string)[] = ['b', 64];
  const bound = bindShapes({ x: header, y: 'b+1' }, { x: dims(2, 64), y: dims(3) });
  expectTyped(bound.shapes).toBe<{ x: number[]; y: [Sym<'b+1'>] }>({ x: [2, 64], y: [plus(b, 1)] });
  expectFailure(() => bindShapes({ x: header }, { x: dims(2, 63) }), 'SHAPE_MISMATCH', 'x[1] must be 64');

  const inputs: Record<string, string> = { x: 'rows __proto__ constructor' };
  const { lengths } = bindShapes(inputs, declared<Record<string, Shape>>({ x: [5, 6, 7] }));
  expectTyped(lengths.rows).toBe<number>(5);
  expect(Object.entries(lengths)).toEqual([['rows', 5], ['__proto__', 6], ['constructor', 7]]);
});

// prettier-ignore
test('the lengths of an earlier call carry over', () => {
  const { lengths } = bindShapes({ ids: 'b t' }, { ids: dims(2, 3) });
  const later = bindShapes({ logits: 't+1 d' }, { logits: dims(4, 8) }, lengths);
  expectTyped(later.shapes.logits).toBe<[Sym<'t+1'>, Sym<'d'>]>([plus(t, 1), d]);
  expectTyped(later.lengths).toBe<{ b: Sym<'b'>; t: Sym<'t'>; d: Sym<'d'> }>({ b, t, d });
  expect(lengths).toEqual({ b, t });
  expectTyped(bindShapes({ x: 'k 2*k' }, { x: dims(3, 6) }, { k: 3 }).shapes.x).toBe<[3, 6]>([3, 6]);
  expectFailure(() => bindShapes({ x: 't' }, { x: dims(4) }, lengths), 'SHAPE_MISMATCH', 'x[0] must be t; t is 3 in known');
});

// prettier-ignore
test('an error names both places that disagree, to the compiler too', () => {
  const patterns = { ids: 'b t', cache: 'b 4 t+1 d' } as const;
  const message = 'cache has shape [2, 4, 5, 8], but cache[2] must be t+1; t is 5 in ids[1]';
  expectFailure(() => bindShapes(patterns, { ids: dims(2, 5), cache: dims(2, 4, 5, 8) }), 'SHAPE_MISMATCH', message);
  // @ts-expect-error cache has shape [2, 4, 5, 8], but cache[2] must be t+1; t is 5 in ids[1]
  expectFailure(() => bindShapes(patterns, { ids: [2, 5], cache: [2, 4, 5, 8] }), 'SHAPE_MISMATCH', message);
  // @ts-expect-error x[3] must be n; n is 2 in x[0]
  expectFailure(() => bindShapes({ x: 'n ... n' }, { x: [2, 1, 1, 3] }), 'SHAPE_MISMATCH', 'x[3] must be n; n is 2 in x[0]');
  // @ts-expect-error x[1] must be n/2; n is 5 in x[0]
  expectFailure(() => bindShapes({ x: 'n n/2' }, { x: [5, 2] }), 'SHAPE_MISMATCH', 'x[1] must be n/2; n is 5 in x[0]');
  // @ts-expect-error x has shape [2], but must have rank 2 or more
  expectFailure(() => bindShapes({ x: 'a ... c' }, { x: [2] }), 'SHAPE_MISMATCH', 'x has shape [2], but must have rank 2 or more');
  expectTyped(bindShapes({ x: 'b 3' }, { x: declared<[2, 3] | [2]>([2, 3]) }).shapes.x).toBe<[Sym<'b'>, 3]>([b, 3]);
});

// prettier-ignore
test('bad input is refused, under its key', () => {
  const x = dims(2, 3);
  // @ts-expect-error invalid pattern for x at 'b,'
  expectFailure(() => bindShapes({ x: 'b, t' }, { x }), 'INVALID_PATTERN', "invalid pattern for x at 'b,'");
  // @ts-expect-error a formula with no spaces
  expectFailure(() => bindShapes({ x: 'b t + 1' }, { x }), 'INVALID_PATTERN', 'a formula with no spaces');
  // @ts-expect-error invalid pattern for x at '...'
  expectFailure(() => bindShapes({ x: '... ...' }, { x }), 'INVALID_PATTERN', "at '...'");
  // @ts-expect-error the pattern for x uses t, which has no length
  expectFailure(() => bindShapes({ x: 'b t+1' }, { x }), 'INVALID_PATTERN', 'the pattern for x uses t, which has no length');
  // @ts-expect-error y has no shape
  expectFailure(() => bindShapes({ x: 'b t', y: 'b' }, { x }), 'INVALID_ARGUMENT', 'y has no shape');
  // @ts-expect-error y has no pattern
  expectFailure(() => bindShapes({ x: 'b t' }, { x, y: x }), 'INVALID_ARGUMENT', 'y has no pattern');
  expectFailure(() => bindShapes({ x: 'b t' }, { x: dims(2, -1) }), 'INVALID_SHAPE', 'x has shape [2, -1]');
  expectFailure(() => bindShapes({ x: 'b t' }, { x }, { t: Number.NaN }), 'INVALID_SHAPE', 't is NaN in known');
  expectFailure(() => bindShapes({ x: declared<string>('b '.repeat(300)) }, { x }), 'INVALID_PATTERN', 'at most 500');

  const untyped = (...args: unknown[]) => () => Reflect.apply(bindShapes, undefined, args);
  expectFailure(untyped(['b t'], [x]), 'INVALID_ARGUMENT', 'patterns is the wrong kind of object; use a record');
  expectFailure(untyped({ x: 'b t' }), 'INVALID_ARGUMENT', 'shapes is undefined');
  expectFailure(untyped({ x: 2 }, { x }), 'INVALID_ARGUMENT', 'the pattern for x is 2; use text or a list');
  expectFailure(untyped({ x: ['b', undefined] }, { x }), 'INVALID_PATTERN', "at '<undefined>'");
  expectFailure(untyped({ x: 'b t' }, { x: Int32Array.of(2, 3) }), 'INVALID_SHAPE', 'use an array');
});

// prettier-ignore
test('generic callers compile', () => {
  const rows = <S extends Shape>(x: S): [Sym<'b'>, Sym<'t'>] => bindShapes({ x: 'b t' }, { x }).shapes.x;
  expectTyped(rows([2, 3])).toBe<[Sym<'b'>, Sym<'t'>]>([b, t]);

  const weights = <C extends number>(w: Shape, c: C): [C, Times<C, 4>, Divide<C, 2>] => bindShapes({ w: 'c 4*c c/2' }, { w }, { c }).shapes.w;
  expectTyped(weights([2, 8, 1], 2)).toBe<[2, 8, 1]>([2, 8, 1]);

  const check = <const Patterns extends Record<string, string>>(patterns: Patterns, shapes: Record<keyof Patterns, Shape>) => {
    const bound = bindShapes(patterns, shapes);
    expectTypeOf(bound.lengths).toEqualTypeOf<Record<string, number>>();
    return bound;
  };
  expectTyped(check({ x: 'b' }, { x: [2] }).shapes.x).toBe<[Sym<'b'>]>([b]);
});
