import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import * as rankwise from 'rankwise';
import { describe, expect, test } from 'vitest';

const { anything, arrayOf, both, containing, dispatch, either, not, rest, trait, tupleOf, where } = rankwise;
const { is1d, isCallable, isContainer, isIterable, isMatrix, isScalar, isVector } = rankwise;

class Shape {}
class Circle extends Shape {}
class Square extends Shape {
  *[Symbol.iterator]() {}
}
const isAny = (_: unknown): _ is unknown => true;
const Any = trait('Any', isAny);
const Round = trait<object>('Round').implement(Circle);
const always = () => true;

/** The index of the method that runs, or the code of the error. */
function outcome(lists: readonly (readonly unknown[])[], args: readonly unknown[], order = [...lists.keys()]): unknown {
  const fn = rankwise.openDispatch('f');
  for (const index of order) fn.add(lists[index] as never, () => index);
  try {
    return fn(...args);
  } catch (error) {
    return (error as rankwise.DispatchError).code;
  }
}

const circle = new Circle();

describe('each rule, in both orders of definition', () => {
  test.each<[string, unknown, unknown, unknown]>([
    ['subclass < class', Circle, Shape, circle],
    ['class < Object', Shape, Object, circle],
    ['primitive < isScalar', Number, isScalar, 1],
    ['String < isIterable', String, isIterable, ''],
    ['isVector < is1d', isVector, is1d, [1]],
    ['isVector < isContainer', isVector, isContainer, [1]],
    ['isMatrix < isContainer', isMatrix, isContainer, [[1]]],
    ['tupleOf < arrayOf', tupleOf(Circle, Shape), arrayOf(Shape), [circle, circle]],
    ['arrayOf follows', arrayOf(Circle), arrayOf(Shape), [circle]],
    ['containing follows', containing(Circle), containing(Shape), [circle]],
    ['tupleOf follows', tupleOf(Circle, Number), tupleOf(Round, Number), [circle, 1]],
    ['not reverses', not(Shape), not(Circle), 1],
    ['not reverses a guard', not(isScalar), not(Number), []],
    ['containing < Array', containing(Number), Array, [1]],
    ['tupleOf < isIterable', tupleOf(), isIterable, []],
    ['Array < isContainer', Array, isContainer, []],
    ['where < its pattern', where(Number, always), Number, 1],
    ['where follows', where(Circle, always), where(Shape, always), circle],
    ['both < its part', both(Shape, Round), Shape, circle],
    ['both < its part, though they match alike', both(Number, isScalar), Number, 1],
    ['both follows', both(Round, Circle), both(Shape, Round), circle],
    ['part < either', Round, either(Number, Round), circle],
    ['smaller either < larger', either(Number, Round), either(Round, String, Number), 1],
    ['smaller either < larger, though they match alike', either(Number, Shape), either(Number, Shape, Circle), 1],
    ['either < what covers it', either(Circle, Square), Shape, circle],
    ['class < trait', Shape, Round, circle],
    ['class < guard', Square, isIterable, new Square()],
    ['primitive < trait', Number, Any, 1],
    ['trait < anything', Any, anything, 1],
  ])('%s', (_, lower, upper, value) => {
    expect(
      [
        [0, 1],
        [1, 0],
      ].map((order) => outcome([[lower], [upper]], [value], order)),
    ).toEqual([0, 0]);
  });

  test.each<[string, unknown[], unknown[], unknown[]]>([
    ['fixed < rest', [Number], [rest(Number)], [1]],
    ['none < rest', [], [rest(Number)], []],
    ['a later rest < an earlier', [Number, rest(Number)], [rest(Number)], [1]],
    ['a narrower rest, though earlier', [rest(Number)], [anything, rest(anything)], [1]],
  ])('%s', (_, lower, upper, args) => {
    expect(
      [
        [0, 1],
        [1, 0],
      ].map((order) => outcome([lower, upper], args, order)),
    ).toEqual([0, 0]);
  });

  test.each<[string, unknown[], unknown[], unknown[]]>([
    ['two guards', [isScalar], [isIterable], ['']],
    ['Array and a trait', [Array], [Any], [[]]],
    ['Object and a trait', [Object], [Any], [{}]],
    ['arrayOf and isVector', [arrayOf(Number)], [isVector], [[1]]],
    ['two tests', [where(Number, always)], [where(Number, () => true)], [1]],
    ['a test and a trait on one class', [where(Shape, always)], [both(Shape, Round)], [circle]],
    ['not a class and not a trait', [not(Date)], [not(isCallable)], [1]],
    ['a wide fixed list and a narrow rest', [anything], [rest(Number)], [1]],
  ])('%s tie', (_, one, other, args) => {
    expect(outcome([one, other], args)).toBe('AMBIGUOUS_METHOD');
  });
});

test('fifty classes in a chain are told apart', () => {
  const chain = [Shape];
  while (chain.length < 50) chain.push(class extends chain.at(-1)! {});
  const order = fc.sample(fc.shuffledSubarray([...chain.keys()], { minLength: 50 }), { seed: 1, numRuns: 1 })[0];
  const lists = chain.map((type) => [type]);
  expect(chain.map((type) => outcome(lists, [new type()], order))).toEqual([...chain.keys()]);
});

describe('against a reference that closes the written rules transitively', () => {
  const isArrayOf = (test: (item: unknown) => boolean) => (x: unknown) => Array.isArray(x) && x.every(test);
  const isNumber = (x: unknown) => typeof x === 'number';
  const isShape = (x: unknown) => x instanceof Shape;
  const isCircle = (x: unknown) => x instanceof Circle;
  const isBig = (n: number) => n > 5;
  const GUARDS = ['isScalar', 'isIterable', 'isContainer', 'isVector', 'is1d', 'Round'];
  const ARRAYS = ['Array'];

  /** Each pattern with its own test, and the patterns directly above it. */
  const pool: Record<string, [pattern: unknown, test: (x: unknown) => boolean, above: string[]]> = {
    anything: [anything, () => true, []],
    isScalar: [isScalar, isScalar, []],
    isIterable: [isIterable, isIterable, []],
    isContainer: [isContainer, isContainer, []],
    is1d: [is1d, (x) => is1d(x), []],
    isVector: [isVector, (x) => isVector(x), ['is1d', 'isContainer']],
    Round: [Round, isCircle, []],
    Object: [Object, (x) => typeof x === 'object' && x !== null, []],
    Array: [Array, Array.isArray, ['Object', 'isContainer', 'isIterable']],
    Number: [Number, isNumber, ['two']],
    String: [String, (x) => typeof x === 'string', ['two']],
    big: [where(Number, isBig), (x) => typeof x === 'number' && x > 5, ['Number']],
    two: [either(Number, String), (x) => isNumber(x) || typeof x === 'string', ['three']],
    three: [either(Circle, String, Number), (x) => isCircle(x) || isNumber(x) || typeof x === 'string', GUARDS],
    Shape: [Shape, isShape, ['Object', ...GUARDS]],
    Circle: [Circle, isCircle, ['Shape', 'three']],
    Square: [Square, (x) => x instanceof Square, ['Shape']],
    text: [both(isScalar, isIterable), (x) => isScalar(x) && isIterable(x), ['isScalar', 'isIterable']],
    numbers: [arrayOf(Number), isArrayOf(isNumber), ARRAYS],
    shapes: [arrayOf(Shape), isArrayOf(isShape), ARRAYS],
    circles: [arrayOf(Circle), isArrayOf(isCircle), ['shapes']],
    someCircle: [containing(Circle), (x) => Array.isArray(x) && x.some(isCircle), ARRAYS],
    mixed: [
      both(arrayOf(Shape), containing(Circle)),
      (x) => isArrayOf(isShape)(x) && (x as []).some(isCircle),
      ['shapes', 'someCircle'],
    ],
    empty: [tupleOf(), (x) => Array.isArray(x) && x.length === 0, ['numbers', 'circles']],
    pair: [tupleOf(Number, Number), (x) => isArrayOf(isNumber)(x) && (x as unknown[]).length === 2, ['numbers']],
    noShape: [not(Shape), (x) => !isShape(x), ['noCircle']],
    noCircle: [not(Circle), (x) => !isCircle(x), []],
  };
  pool.String[2].push('text');
  const values = [
    1,
    9,
    'a',
    true,
    null,
    circle,
    new Square(),
    new Shape(),
    [],
    [1, 2],
    [[1]],
    [circle],
    [circle, new Square()],
    new Set([1]),
  ];

  const isAtOrBelow = (a: string, b: string): boolean =>
    a === b || b === 'anything' || pool[a][2].some((above) => isAtOrBelow(above, b));

  interface Signature {
    fixed: string[];
    rest: string | null;
  }
  const at = ({ fixed, rest: others }: Signature, index: number) => fixed[index] ?? others!;

  function fits(method: Signature, args: unknown[]): boolean {
    const countFits = method.rest ? args.length >= method.fixed.length : args.length === method.fixed.length;
    return countFits && args.every((arg, index) => pool[at(method, index)][1](arg));
  }

  function wins(a: Signature, b: Signature): boolean {
    const places = Array.from({ length: a.rest ? 10 : a.fixed.length }, (_, index) => index);
    if ((a.rest && !b.rest) || !places.every((index) => isAtOrBelow(at(a, index), at(b, index)))) return false;
    return !a.rest || a.fixed.length > b.fixed.length || places.some((index) => at(a, index) !== at(b, index));
  }

  function reference(methods: Signature[], args: unknown[]): unknown {
    const fitting = methods.filter((method) => fits(method, args));
    if (fitting.length === 0) return 'NO_METHOD';
    const winner = fitting.find((a) => fitting.every((b) => a === b || wins(a, b)));
    return winner ? methods.indexOf(winner) : 'AMBIGUOUS_METHOD';
  }

  const listOf = (method: Signature) => [
    ...method.fixed.map((name) => pool[name][0]),
    ...(method.rest ? [rest(pool[method.rest][0] as never)] : []),
  ];

  /** A call, and methods that mostly fit it: methods drawn blindly would seldom compete. */
  const programs = fc
    .oneof(
      fc.array(fc.constantFrom<unknown>(...values), { minLength: 1, maxLength: 2 }),
      fc.array(fc.constantFrom<unknown>(...values), { maxLength: 6 }),
    )
    .chain((args) => {
      const nameFor = (some: unknown[]) =>
        fc.oneof(
          {
            weight: 9,
            arbitrary: fc.constantFrom(...Object.keys(pool).filter((name) => some.every((arg) => pool[name][1](arg)))),
          },
          { weight: 1, arbitrary: fc.constantFrom(...Object.keys(pool)) },
        );
      const fixedFor = (count: number) => fc.tuple(...args.slice(0, count).map((arg) => nameFor([arg])));
      const method = fc.oneof(
        { weight: 3, arbitrary: fc.record({ fixed: fixedFor(args.length), rest: fc.constant(null) }) },
        {
          weight: 1,
          arbitrary: fc
            .nat(args.length)
            .chain((count) => fc.record({ fixed: fixedFor(count), rest: nameFor(args.slice(count)) })),
        },
      );
      return fc
        .uniqueArray<Signature, string>(method, { minLength: 1, maxLength: 6, selector: (one) => JSON.stringify(one) })
        .chain((methods) =>
          fc.record({
            args: fc.constant(args),
            methods: fc.constant(methods),
            order: fc.shuffledSubarray([...methods.keys()], { minLength: methods.length }),
          }),
        );
    });

  test('every pair of patterns agrees on every value', () => {
    const methods = Object.keys(pool).map((name) => ({ fixed: [name], rest: null }));
    const pairs = methods.flatMap((a, index) => methods.slice(0, index).map((b) => [a, b]));
    const wrong = pairs.filter((pair) =>
      values.some((value) => outcome(pair.map(listOf), [value]) !== reference(pair, [value])),
    );
    expect(wrong.map((pair) => pair.map(({ fixed }) => fixed).join(' and '))).toEqual([]);
  });

  test('the winner is the reference’s, whatever the order of definition', () => {
    const seen = new Set<unknown>();
    const agrees = fc.property(programs, ({ args, methods, order }) => {
      const expected = reference(methods, args);
      seen.add(expected);
      expect(outcome(methods.map(listOf), args, order)).toBe(expected);
    });
    fc.assert(agrees, { seed: 5, numRuns: 1500 });
    expect([...seen]).toEqual(expect.arrayContaining([0, 5, 'NO_METHOD', 'AMBIGUOUS_METHOD']));
  });

  test('the method that a tie asks for settles it', () => {
    const scope = { ...rankwise, Shape, Circle, Square, Round, where: () => where(Number, isBig) };
    let ties = 0;
    const settles = fc.property(programs, ({ args, methods }) => {
      if (reference(methods, args) !== 'AMBIGUOUS_METHOD') return;
      ties++;
      const fn = methods.reduce<any>((made, method) => made.method(listOf(method), () => 'old'), dispatch('f'));
      let advice = '';
      try {
        fn(...args);
      } catch (error) {
        advice = (error as Error).message.split('add a method for ')[1];
      }
      const patterns: unknown = runInThisContext(`({ ${Object.keys(scope).join()} }) => ${advice}`)(scope);
      expect(fn.method(patterns, () => 'new')(...args)).toBe('new');
    });
    fc.assert(settles, { seed: 6, numRuns: 500 });
    expect(ties).toBeGreaterThan(100);
  });
});
