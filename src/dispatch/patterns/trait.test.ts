import { anything, dispatch, trait } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../../types-test/support/expect-typed.js';

describe('a trait with a guard', () => {
  interface Point {
    kind: 'point';
    x: number;
  }
  const isPoint = (value: unknown): value is Point => (value as Point | null)?.kind === 'point';
  const read = dispatch('read')
    .method([trait('Point', isPoint)], (point) => point.x)
    .method([anything], () => null);

  test('settles a call where the type does', () => {
    expectTyped(read({ kind: 'point', x: 1, extra: true })).toBe<number>(1);
    expectTyped(read({ kind: 'line', x: 1 })).toBe<null>(null);
    expectTyped(read('point')).toBe<null>(null);
    expectTyped(read([1])).toBe<null>(null);
  });

  test('allows for a type that only overlaps', () => {
    const value = declared<{ kind: string; x: 1 | 2; label: string }>({ kind: 'point', x: 1, label: '' });
    expectTyped(read(value)).toBe<number | null>(1);
  });

  test('judges arrays by their elements, readonly or not', () => {
    const isWords = (value: unknown): value is string[] => Array.isArray(value) && value.every((x) => x === String(x));
    const words = read.method([trait('Words', isWords)], (all) => all.join());
    expectTyped(words(['a', 'b'])).toBe<string>('a,b');
    expectTyped(words(['a', 1])).toBe<null>(null);
    expectTyped(words(declared<readonly number[]>([]))).toBe<string | null>('');
  });

  test('is replaced by the same name and guard', () => {
    expectTyped(read.method([trait('Point', isPoint)], () => 'new' as const)({ kind: 'point', x: 1 })).toBe<'new'>(
      'new',
    );
  });

  test('needs a name and a function', () => {
    expectFailure(() => trait('Point', undefined as never), 'INVALID_METHOD', 'a function as the guard of Point');
    expectFailure(() => trait(isPoint as never), 'INVALID_METHOD', 'the name of a trait');
  });
});

describe('an opt-in trait', () => {
  interface Sized {
    readonly size: number;
  }
  class Bag {
    size = 2;
    items = [];
  }
  class Sack extends Bag {
    cloth = 'jute';
  }
  class Shoe {
    size = 42;
    lace = true;
  }

  test('matches only the classes that opted in, and their subclasses', () => {
    const count = dispatch('count')
      .method([trait<Sized>('Sized').implement(Bag).implement(Set)], (sized) => sized.size)
      .method([anything], () => null);
    expectTyped(count(new Sack())).toBe<number>(2);
    expectTyped(count(new Set([1]))).toBe<number>(1);
    expectTyped(count(new Shoe())).toBe<number | null>(null);
    expectTyped(count(1)).toBe<null>(null);
  });

  test('can be implemented after a call', () => {
    const Sized = trait<Sized>('Sized');
    const count = dispatch('count')
      .method([Sized], (sized) => sized.size)
      .method([anything], () => null);
    expect(count(new Bag())).toBeNull();
    expect(Sized.implement(Bag)).toBe(Sized);
    expectTyped(count(new Bag())).toBe<number | null>(2);
  });

  test('can be implemented by a primitive', () => {
    const Long = trait<{ length: number }>('Long').implement(String);
    expectTyped(dispatch('length').method([Long], (long) => long.length)('abc')).toBe<number>(3);
  });

  test('touches neither the class nor another trait of that name', () => {
    const keys = () => [Bag, Bag.prototype, globalThis].map((object) => Reflect.ownKeys(object));
    const before = keys();
    const two = dispatch('two')
      .method([trait<Sized>('Sized').implement(Bag)], () => 'first' as const)
      .method([trait<Sized>('Sized')], () => 'second' as const);
    expectTyped(two(new Bag())).toBe<'first' | 'second'>('first');
    expect(keys()).toEqual(before);
  });

  test('refuses a class that lacks a member, and what is no class', () => {
    // @ts-expect-error Property 'size' is missing
    trait<Sized>('Sized').implement(Date);
    // @ts-expect-error is not assignable to
    trait<Sized>('Sized').implement(declared<new () => Date>(Date));
    expectFailure(() => trait<Sized>('Sized').implement(anything as never), 'INVALID_METHOD', 'a class to implement');
  });
});
