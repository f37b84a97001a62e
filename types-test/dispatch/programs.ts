// Random dispatched functions and calls to them, as TypeScript source. Each value is given one of its many true types.
import fc from 'fast-check';

/** What every program may use. `R` is the library. */
export const PRELUDE = `
  const { anything, arrayOf, both, containing, dispatch, either, not, rest, trait, tupleOf, where } = R;
  const { is1d, isCallable, isContainer, isIterable, isMatrix, isScalar, isVector } = R;
  const as = <T,>(value: NoInfer<T>): T => value;
  interface Titled { title: string }
  class Shape { id = 0 }
  class Circle extends Shape { radius = 1 }
  class Ring extends Circle { hole = 1 }
  class Square extends Shape { side = 1 }
  class Stamp extends Square {}
  class Book { title = ''; pages = 1 }
  class Film { title = ''; pages = 1 }
  const Nothing = trait('Nothing', (x): x is null | undefined => x == null);
  const Letter = trait('Letter', (x): x is 'a' | 'b' => x === 'a' || x === 'b');
  const Pair = trait('Pair', (x): x is readonly [unknown, unknown] => Array.isArray(x) && x.length === 2);
  const Marked = trait<{ id: number }>('Marked').implement(Circle);
  Marked.implement(Stamp);
  const isShort = (x: unknown) => String(x).length < 2;
`;

const ATOMS = `Number String Boolean Array Object Date Set Shape Circle Ring Square Stamp Book Film anything isScalar
  isContainer isIterable isCallable isVector isMatrix is1d Nothing Letter Pair Marked`.split(/\s+/);

const { pattern } = fc.letrec<{ pattern: string }>((tie) => {
  const applied = (name: string, minLength: number, maxLength: number): fc.Arbitrary<string> =>
    fc.array(tie('pattern'), { minLength, maxLength }).map((parts) => `${name}(${parts.join(', ')})`);
  return {
    pattern: fc.oneof(
      { maxDepth: 2 },
      { weight: 9, arbitrary: fc.constantFrom(...ATOMS) },
      { weight: 2, arbitrary: fc.constantFrom('anything', 'Number', 'Shape', 'isScalar', 'not(Shape)', 'not(Ring)') },
      { weight: 2, arbitrary: applied('either', 2, 3) },
      { weight: 2, arbitrary: applied('arrayOf', 1, 1) },
      applied('both', 2, 2),
      applied('not', 1, 1),
      applied('containing', 1, 1),
      applied('tupleOf', 0, 2),
      tie('pattern').map((part) => `where(${part}, isShort)`),
    ),
  };
});

interface Typed {
  value: string;
  type: string;
}

/** Values, each with types that it belongs to. No type hides an iterator or a trait, which the manual excludes. */
const LEAVES: Record<string, string[]> = {
  '1': ['1', 'number', 'number | string', '{}'],
  '25': ['number', 'number | null', 'number | number[]'],
  "'a'": ["'a'", 'string', "'a' | 'z'", 'Iterable<string>', '{ length: number }'],
  "'long'": ["'long'", 'string', 'string | string[]'],
  true: ['true', 'boolean'],
  null: ['null', 'Shape | null'],
  undefined: ['undefined', 'number | undefined'],
  'new Shape()': ['Shape', 'object'],
  'new Circle()': ['Circle', 'Shape', 'Circle | Square', '{ id: number }'],
  'new Ring()': ['Ring', 'Circle', 'Shape'],
  'new Square()': ['Square', 'Shape'],
  'new Stamp()': ['Stamp', 'Square', 'Shape'],
  'new Book()': ['Book', 'Titled'],
  'new Film()': ['Film', 'Titled', 'object'],
  'new Date(0)': ['Date', 'Date | number'],
  'new Set([1])': ['Set<number>', 'ReadonlySet<number>', 'Iterable<number>'],
  'new Float64Array(2)': ['Float64Array', 'ArrayLike<number>'],
  '({ id: 1 })': ['{ id: number }', 'Record<string, number>'],
  '(() => 1)': ['() => number', 'Function', 'object'],
  '[]': ['[]', 'number[]', 'readonly Circle[]', 'unknown[]', '[Shape?]', 'Iterable<number>'],
};

const leaf = fc
  .constantFrom(...Object.keys(LEAVES))
  .chain((value) => fc.constantFrom(...LEAVES[value]).map((type) => ({ value, type })));

const unionOf = (items: Typed[]): string => `(${items.map(({ type }) => `(${type})`).join(' | ')})`;

/** Types for a list that is not empty, from exact to open-ended. */
function listTypes(items: Typed[]): string[] {
  const [first, ...others] = items.map(({ type }) => `(${type})`);
  const exact = [first, ...others].join(', ');
  const any = unionOf(items);
  return [
    `[${exact}]`,
    `readonly [${exact}]`,
    `${any}[]`,
    `[${first}, ...${any}[]]`,
    `[${exact}, string?]`,
    `[${exact}] | [Date]`,
  ];
}

function listOf(item: fc.Arbitrary<Typed>): fc.Arbitrary<Typed> {
  return fc.array(item, { minLength: 1, maxLength: 2 }).chain((items) => {
    const value = `[${items.map((one) => one.value).join(', ')}]`;
    return fc.constantFrom(...listTypes(items)).map((type) => ({ value, type }));
  });
}

const typed = fc.oneof(
  { weight: 6, arbitrary: leaf },
  { weight: 3, arbitrary: listOf(leaf) },
  { weight: 1, arbitrary: listOf(listOf(leaf)) },
);

const argument = typed.chain(({ value, type }) => {
  const declared = `as<${type}>(${value})`;
  return fc.oneof(
    { weight: 6, arbitrary: fc.constant(declared) },
    { weight: 3, arbitrary: fc.constant(value) },
    fc.constantFrom(`as<unknown>(${value})`, `as<any>(${value})`),
  );
});

const mostly = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>): fc.Arbitrary<T> =>
  fc.oneof({ weight: 5, arbitrary: usual }, rare);

/** A function, as the pattern list of each method, and argument lists for it. */
export interface Program {
  methods: string[];
  calls: string[];
}

/** Most methods and calls of one program have the same length, so that methods compete. */
export const program: fc.Arbitrary<Program> = fc.constantFrom(1, 1, 2).chain((length) => {
  const sized = (item: fc.Arbitrary<string>): fc.Arbitrary<string[]> =>
    fc.array(item, { minLength: length, maxLength: length });
  const withRest = fc
    .tuple(fc.array(pattern, { maxLength: 1 }), pattern)
    .map(([fixed, last]) => [...fixed, `rest(${last})`]);
  const method = mostly(sized(pattern), fc.oneof(withRest, withRest, fc.array(pattern, { maxLength: 2 })));
  const spread = listOf(leaf).map(({ value, type }) => [`...as<${type}>(${value})`]);
  const call = mostly(sized(argument), fc.oneof(spread, spread, fc.array(argument, { maxLength: 3 })));
  return fc.record({
    methods: fc.array(
      method.map((patterns) => `[${patterns.join(', ')}]`),
      { minLength: 3, maxLength: 9 },
    ),
    calls: fc.array(
      call.map((args) => args.join(', ')),
      { minLength: 12, maxLength: 12 },
    ),
  });
});
