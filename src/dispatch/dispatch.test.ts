import { anything, arrayOf, both, containing, dispatch, either, not, rest, tupleOf, where } from 'rankwise';
import { describe, expect, test } from 'vitest';
import { expectFailure } from '../../types-test/support/expect-failure.js';
import { declared, expectTyped } from '../../types-test/support/expect-typed.js';

class Term {
  coefficient = 1;
}
class Linear extends Term {
  variable = 'x';
}
class Nonlinear extends Term {
  power = 2;
}

const kind = dispatch('kind')
  .method([Number], () => 'number' as const)
  .method([String], () => 'string' as const)
  .method([Term], () => 'term' as const)
  .method([Nonlinear], () => 'nonlinear' as const)
  .method([anything], () => 'other' as const);

const double = dispatch('double')
  .method([Number], (n) => n * 2)
  .method([String], (text) => text + text);

describe('the result type', () => {
  test('is the winner’s where the argument settles it', () => {
    expectTyped(kind(1)).toBe<'number'>('number');
    expectTyped(kind(new Nonlinear())).toBe<'nonlinear'>('nonlinear');
    expectTyped(kind(new Linear())).toBe<'term'>('term');
    expectTyped(kind(null)).toBe<'other'>('other');
    expectTyped(kind([1])).toBe<'other'>('other');
    expectTyped(kind(new Date())).toBe<'other'>('other');
    expectTyped(kind(() => 1)).toBe<'other'>('other');
  });

  test('allows for a subclass behind its base type', () => {
    expectTyped(kind(declared<Term>(new Nonlinear()))).toBe<'term' | 'nonlinear'>('nonlinear');
  });

  test('allows for a class behind an interface', () => {
    class Named extends Term {
      title = 'a';
    }
    expectTyped(kind(declared<{ title: string }>(new Named()))).toBe<'term' | 'nonlinear' | 'other'>('term');
  });

  test('does not suspect a built-in class behind a plain object', () => {
    const dated = dispatch('dated')
      .method([Date], () => 'date' as const)
      .method([Object], () => 'object' as const);
    expectTyped(dated({ year: 2000 })).toBe<'object'>('object');
  });

  test('follows each member of a union, and drops those that fail', () => {
    expectTyped(kind(declared<number | string>('a'))).toBe<'number' | 'string'>('string');
    expectTyped(double(declared<number | null>(2))).toBe<number>(4);
  });

  test('has every method for any, unknown and never', () => {
    type All = 'number' | 'string' | 'term' | 'nonlinear' | 'other';
    expectTyped(kind(declared<any>(1))).toBe<All>('number');
    expectTyped(kind(declared<unknown>(1))).toBe<All>('number');
    expectTyped(kind(1 as never)).toBe<All>('number');
    expectTyped(kind(declared<{}>(1))).toBe<All>('number');
    expectTyped(kind(declared<object>([]))).toBe<'term' | 'nonlinear' | 'other'>('other');
  });

  test('follows unions through several arguments', () => {
    const pair = dispatch('pair')
      .method([Number, Number], () => 'nn' as const)
      .method([String, anything], () => 's?' as const)
      .method([anything, anything], () => '??' as const);
    expectTyped(pair(declared<number | string>(1), 2)).toBe<'nn' | 's?'>('nn');
    expectTyped(pair(1, declared<number | string>('a'))).toBe<'nn' | '??'>('??');
    expectTyped(pair(...declared<[1, 2] | ['a', 'b']>([1, 2]))).toBe<'nn' | 's?'>('nn');
  });

  test('allows for an empty array', () => {
    const penalty = dispatch('penalty')
      .method([arrayOf(Term)], () => 'linear' as const)
      .method([both(arrayOf(Term), containing(Nonlinear))], () => 'nonlinear' as const);
    expectTyped(penalty([new Linear(), new Nonlinear()])).toBe<'nonlinear'>('nonlinear');
    expectTyped(penalty([new Linear(), new Linear()])).toBe<'linear'>('linear');
    expectTyped(penalty([])).toBe<'linear'>('linear');
    expectTyped(penalty(declared<Linear[]>([]))).toBe<'linear'>('linear');
    expectTyped(penalty(declared<Nonlinear[]>([]))).toBe<'linear' | 'nonlinear'>('linear');
    expectTyped(penalty(declared<readonly Term[]>([new Nonlinear()]))).toBe<'linear' | 'nonlinear'>('nonlinear');

    const items = dispatch('items')
      .method([arrayOf(Number)], () => 'numbers' as const)
      .method([arrayOf(String)], () => 'strings' as const);
    expectTyped(items(declared<number[]>([1]))).toBe<'numbers'>('numbers');
    const settled = items.method([tupleOf()], () => 'empty' as const);
    expectTyped(settled(declared<number[]>([]))).toBe<'numbers' | 'empty'>('empty');
    expectTyped(settled([])).toBe<'empty'>('empty');
  });

  test('keeps the fallback of a refinement', () => {
    const sign = dispatch('sign')
      .method([where(Number, (n) => n < 0)], () => 'negative' as const)
      .method([Number], () => 'other' as const);
    expectTyped(sign(-1)).toBe<'negative' | 'other'>('negative');
  });

  test('turns verdicts round under not', () => {
    const plain = dispatch('plain')
      .method([not(Nonlinear)], () => 'plain' as const)
      .method([not(Term)], () => 'no term' as const)
      .method([anything], () => 'nonlinear' as const);
    expectTyped(plain(1)).toBe<'no term'>('no term');
    expectTyped(plain(new Linear())).toBe<'plain'>('plain');
    expectTyped(plain(new Term())).toBe<'plain' | 'nonlinear'>('plain');
  });

  test('allows for a pattern chosen at run time', () => {
    const chosen = dispatch('chosen')
      .method([declared<NumberConstructor | StringConstructor>(String)], () => 'chosen' as const)
      .method([declared<new () => Term>(Linear)], () => 'built' as const)
      .method([either(...declared<DateConstructor[]>([Date]))], () => 'listed' as const)
      .method([anything], () => 'other' as const);
    expectTyped(chosen(1)).toBe<'chosen' | 'listed' | 'other'>('other');
    expectTyped(chosen(new Term())).toBe<'built' | 'listed' | 'other'>('other');
  });
});

describe('classes that look alike', () => {
  class Cat {
    name = 'a';
  }
  class Dog {
    name = 'b';
  }
  const cats = dispatch('call')
    .method([Cat], () => 'meow' as const)
    .method([anything], () => 'silence' as const);

  test('do not replace each other', () => {
    expectTyped(cats.method([Dog], () => 'woof' as const)(new Cat())).toBe<'meow' | 'woof'>('meow');
  });

  test('keep the fallback', () => {
    expectTyped(cats(new Cat())).toBe<'meow'>('meow');
    expectTyped(cats(new Dog())).toBe<'meow' | 'silence'>('silence');
    expectTyped(cats({ name: 'c', age: 3 })).toBe<'meow' | 'silence'>('silence');
  });

  test('are not taken for a tie', () => {
    class NamedTerm extends Term {
      name = 'c';
    }
    expectTyped(cats.method([Term], () => 'term' as const)(new NamedTerm())).toBe<'meow' | 'term' | 'silence'>('term');
  });
});

describe('the number of arguments', () => {
  const count = dispatch('count')
    .method([], () => 0 as const)
    .method([Number], () => 1 as const)
    .method([Number, Number], () => 2 as const)
    .method([rest(Number)], () => 'many' as const)
    .method([String, rest(anything)], (_, ...others) => others);

  test('picks a fixed list before rest', () => {
    expectTyped(count()).toBe<0>(0);
    expectTyped(count(5)).toBe<1>(1);
    expectTyped(count(5, 6)).toBe<2>(2);
    expectTyped(count(5, 6, 7, 8, 9, 10)).toBe<'many'>('many');
    expectTyped(count('a', 1, null)).toBe<unknown[]>([1, null]);
  });

  test('may be unknown', () => {
    expectTyped(count(...declared<number[]>([1]))).toBe<0 | 1 | 2 | 'many'>(1);
    expectTyped(count(1, ...declared<number[]>([1]))).toBe<1 | 2 | 'many'>(2);
    expectTyped(count(...declared<[number, number?]>([1]))).toBe<1 | 2>(1);
    expectTyped(count(...declared<number[]>([]), 1)).toBe<0 | 1 | 2 | 'many'>(1);
  });

  test('may be short of an optional one', () => {
    const total = dispatch('total').method([rest(Number)], (...xs) => xs.length);
    expectTyped(total(...declared<[number, string?]>([1]))).toBe<number>(1);
  });

  test('counts an explicit undefined', () => {
    // @ts-expect-error NoMethodFor<[1, undefined]>
    expectFailure(() => count(1, undefined), 'NO_METHOD', 'count(number, undefined)');
  });

  test('may be large', () => {
    expect(count(...Array.from({ length: 20_000 }, () => 1))).toBe('many');
  });

  test('is not trimmed for map', () => {
    // @ts-expect-error is not assignable to parameter of type
    expectFailure(() => [1].map(double), 'NO_METHOD', 'double(number, number, Array [1])');
    const lone = dispatch('lone').method([Number], (n) => n);
    // @ts-expect-error is not assignable to parameter of type
    expectFailure(() => [1].map(lone), 'NO_METHOD');
    const indexed = double.method([Number, Number, Array], (n, index) => [n, index]);
    expectTyped([5].map(indexed)).toBe<number[][]>([[5, 0]]);
  });

  test('is right for a callback that gets one', async () => {
    expectTyped(await Promise.resolve('a').then(double)).toBe<string>('aa');
  });
});

describe('a call that must fail does not compile', () => {
  test('no method', () => {
    // @ts-expect-error NoMethodFor<[true]>
    expectFailure(() => double(true), 'NO_METHOD');
    // @ts-expect-error NoMethodFor<[]>
    expectFailure(() => double(), 'NO_METHOD');
    const terms = dispatch('terms').method([Term], () => 1);
    // @ts-expect-error NoMethodFor<[URL]>
    expectFailure(() => terms(new URL('file:///')), 'NO_METHOD');
    // @ts-expect-error NoMethodFor<[1]>
    expectFailure(() => dispatch('none')(1), 'NO_METHOD', 'nearest: none');
  });

  test('a sure tie', () => {
    const meet = dispatch('meet')
      .method([Nonlinear, Term], () => 'left' as const)
      .method([Term, Nonlinear], () => 'right' as const);
    // @ts-expect-error MethodsTieFor<[Nonlinear, Nonlinear]>
    expectFailure(() => meet(new Nonlinear(), new Nonlinear()), 'AMBIGUOUS_METHOD');
    expectTyped(meet(new Nonlinear(), new Term())).toBe<'left'>('left');
  });
});

describe('a generic caller', () => {
  test('resolves at its own call site', () => {
    const twice = <T extends number | string>(x: T) => double(double(x));
    expectTyped(twice(1)).toBe<number>(4);
    expectTyped(twice('a')).toBe<string>('aaaa');
    const forward = <Args extends unknown[]>(...args: Args) => kind(...args);
    expectTyped(forward(new Nonlinear())).toBe<'nonlinear'>('nonlinear');
    const total = dispatch('total').method([arrayOf(Number)], (xs) => xs.length);
    const wrap = <T extends number>(xs: T[]) => total(xs);
    expectTyped(wrap([1])).toBe<number>(1);
  });

  test('can use the result meanwhile', () => {
    const length = <T>(x: T): number => kind(x).length;
    expect(length(1)).toBe(6);
  });
});

describe('method', () => {
  test('leaves the old function as it was', () => {
    const wider = double.method([Boolean], (flag) => [flag, flag]);
    expectTyped(wider(true)).toBe<boolean[]>([true, true]);
    expectFailure(() => double(true as never), 'NO_METHOD');
  });

  test('replaces the method with the same patterns', () => {
    expectTyped(double.method([Number], () => null)(1)).toBe<null>(null);
    expectTyped(kind.method([Nonlinear], () => null)(new Nonlinear())).toBe<null>(null);
    const old = dispatch('old').method([arrayOf(either(Number, Term)), rest(String)], () => 'old' as const);
    expectTyped(old.method([arrayOf(either(Term, Number)), rest(String)], () => 'new' as const)([1])).toBe<'new'>(
      'new',
    );
  });

  test('replaces a refinement with the same test, which the types cannot know', () => {
    const isOdd = (n: number) => n % 2 === 1;
    const odd = dispatch('odd')
      .method([where(Number, isOdd)], () => 'old' as const)
      .method([where(Number, isOdd)], () => 'new' as const);
    expectTyped(odd(1)).toBe<'old' | 'new'>('new');
  });

  test('takes a generic function, and one with fewer parameters', () => {
    const first = dispatch('first').method([Number, String], <T>(x: T) => [x]);
    expectTyped(first(1, 'a')).toBe<number[]>([1]);
  });

  test('rejects a function that wants something else', () => {
    // @ts-expect-error is not assignable to parameter of type
    expect(dispatch('wrong').method([Number], (text: string) => text).name).toBe('wrong');
  });
});

describe('the function', () => {
  test('passes this on, and asks for it where the method does', () => {
    const scale = double.method([Number], function (this: { factor: number }, n) {
      return this.factor * n;
    });
    const owner = { factor: 3, scale };
    expectTyped(owner.scale(2)).toBe<number>(6);
    expectTyped(scale('a')).toBe<string>('aa');
    // @ts-expect-error The 'this' context of type 'void'
    expect(() => scale(2)).toThrow(TypeError);
  });

  test('lets a method’s error through, and a test’s', () => {
    const error = new RangeError('mine');
    const raise = (): boolean => {
      throw error;
    };
    expect(() => dispatch('f').method([Number], raise)(1)).toThrow(error);
    expect(() => dispatch('f').method([where(Number, raise)], () => 1)(1)).toThrow(error);
  });

  test('hands over the very arguments', () => {
    const list = [1];
    expect(dispatch('f').method([Array], (xs) => xs)(list)).toBe(list);
  });
});

test('an error class is not taken for the one whose constructor it inherits', () => {
  const kind = dispatch('kind')
    .method([TypeError], () => 'type' as const)
    .method([anything], () => 'other' as const);
  expectTyped(kind(new Error())).toBe<'type' | 'other'>('other');
  expectTyped(kind(new RangeError())).toBe<'type' | 'other'>('other');
  expectTyped(kind(new TypeError())).toBe<'type'>('type');
});
