import type { Shape } from 'rankwise';
import type { Draft } from './draft.js';
import { tensorCalls } from './tensor-calls.js';
import { drawShape } from './values.js';

/** One way to call a public function. */
export interface Call {
  /** The expression to try. */
  write: (draft: Draft) => string;
  /** What the type must settle when the input is literal: the whole result, its nesting, or only a failure. */
  exact?: 'value' | 'form' | 'failure';
  /**
   * When the type rests on the declared rank of an empty argument: `'never'`, `'always'`, only `'inCompany'` of another
   * with axes, or at any declared rank, because it is `'opened'` to one that the call chooses. By default, only where
   * `isItem` would make an item of it.
   */
  trustsRank?: 'never' | 'always' | 'inCompany' | 'opened';
  /** Whether the result keeps a length that an empty cell hides, as a matrix product does. */
  keepsHiddenLength?: boolean;
  /** Whether it gives a promise, whose value is then what is judged. */
  isAsync?: boolean;
}

/** An argument as source, and as a type. */
type Twins = readonly [source: string, type: string];

/** A guard's narrowing, in whichever branch is taken, and the verdict of its twin. */
function guard(name: string, drawRest: (draft: Draft) => Twins[] = () => [], trustsRank?: Call['trustsRank']): Call[] {
  function draw(draft: Draft): { value: string; test: string; twin: string } {
    const value = draft.operand({ isNamed: true });
    const all: Twins[] = [[value, `typeof ${value}`], ...drawRest(draft)];
    const twin = `${name[0].toUpperCase()}${name.slice(1)}<${all.map(([, type]) => type).join(', ')}>`;
    return { value, twin, test: `${name}(${all.map(([source]) => source).join(', ')})` };
  }
  function narrowing(draft: Draft): string {
    const { value, test } = draw(draft);
    return `${test} ? { passed: ${value} } : { failed: ${value} }`;
  }
  function verdict(draft: Draft): string {
    const { twin, test } = draw(draft);
    return `given<${twin}>(${test})`;
  }
  return [
    { write: narrowing, trustsRank },
    { write: verdict, trustsRank, exact: 'value' },
  ];
}

function itemOption({ dice, drawn }: Draft): Twins[] {
  const name = dice.pick(['isPoint', 'isRow', 'isBytes']);
  if (!dice.oneIn(4)) return [];
  if (name === 'isRow') drawn.add(name);
  return [[`{ isItem: ${name} }`, `{ isItem: typeof ${name} }`]];
}

function rankAndOption(draft: Draft): Twins[] {
  const rank = draft.dice.below(4);
  const type = draft.manner === 'literal' ? `${rank}` : draft.dice.pick([`${rank}`, 'number', `${rank} | ${rank + 1}`]);
  return [[`given<${type}>(${rank})`, type], ...itemOption(draft)];
}

const PLAIN: Twins = ['{ plain: true }', '{ plain: true }'];

/** A pattern that the operand mostly fits, and perhaps a guard for its elements. */
function patternAndGuard({ dice, manner, operands }: Draft): Twins[] {
  const shape = dice.oneIn(5) ? drawShape(dice) : operands[0].shape;
  const pattern = `[${shape.map((length) => dice.pick([length, length, "'n'", "'m'", "'_'"])).join(', ')}]`;
  const isOpen = manner !== 'literal' && dice.oneIn(10);
  const name = dice.pick(['isNumber', 'isNumber', 'isPoint']);
  return [
    isOpen ? [`given<ShapePattern>(${pattern})`, 'ShapePattern'] : [pattern, pattern],
    ...(dice.oneIn(2) ? [[name, `typeof ${name}`] as const, ...(dice.oneIn(3) ? [PLAIN] : [])] : []),
  ];
}

function assertion(draft: Draft): string {
  const value = draft.operand({ isNamed: true });
  const rest = patternAndGuard(draft).map(([source]) => source);
  return `(() => { assertShape(${value}, ${rest.join(', ')}); return ${value}; })()`;
}

/** A function of one value and the item options. */
function unary(name: string, exact: Call['exact'], trustsRank?: Call['trustsRank']): Call[] {
  return [
    { write: (draft) => `${name}(${draft.operand()}${draft.options('isItem', 'empty', 'limit')})`, exact, trustsRank },
  ];
}

/** A function whose result gives all its items one type, so that its form is exact only if none is an array. */
function regrouping(name: string, trustsRank?: 'always'): Call[] {
  const write = (draft: Draft): string => `${name}(${draft.operand({ onlyNumbers: true })})`;
  return [...unary(name, 'failure', trustsRank), { write, exact: 'form', trustsRank }];
}

const scalarCores = (count: number): Shape[] => Array.from({ length: count }, () => []);

/** Operands for a function of numbers. A few hold other things, which must then be refused or never reach it. */
function numbers(draft: Draft, cores: readonly Shape[]): string {
  draft.mayBeIllTyped = draft.dice.oneIn(8);
  return draft.operandsFor(cores, !draft.mayBeIllTyped);
}

function lifted(name: string, arities: readonly number[]): Call {
  function write(draft: Draft): string {
    const options = draft.options('align', 'into', 'limit');
    return `lift(fn.${name}${options})(${numbers(draft, scalarCores(draft.dice.pick(arities)))})`;
  }
  return { write, exact: 'form', trustsRank: 'inCompany' };
}

/** `coresOf` gives the shapes of the cells from three lengths. */
function withSignature(text: string, name: string, coresOf: (...lengths: number[]) => Shape[], exact?: 'form'): Call {
  function write(draft: Draft): string {
    const cores = coresOf(...drawShape(draft.dice, 3));
    const given = cores.map((core) => (text.includes('?') && draft.dice.oneIn(3) ? core.slice(1) : core));
    return `lift('${text}', fn.${name}${draft.options('align', 'into', 'empty', 'limit')})(${numbers(draft, given)})`;
  }
  return { write, exact, trustsRank: 'opened' };
}

const anyOperands = (draft: Draft): string => draft.operandsFor(scalarCores(draft.dice.pick([1, 2, 2, 3])), false);

/** A callback whose result shows the types that it was told to expect. */
const ECHO = '(...received) => ({ received })';

function spread(draft: Draft): string {
  const rows = draft.operand({ shape: drawShape(draft.dice, 1), onlyNumbers: true, isNamed: true });
  return `lift(fn.max)(...given<(typeof ${rows})[]>([${Array(draft.dice.below(3)).fill(rows).join(', ')}]))`;
}

function into(draft: Draft): string {
  const args = numbers(draft, scalarCores(draft.dice.pick([1, 2])));
  const { shape } = draft.operands[0];
  const out = draft.output(shape.length === 0 || draft.dice.oneIn(4) ? [2, ...shape] : shape);
  return `broadcastInto(${out}, [${args}], fn.max${draft.options('align', 'limit')})`;
}

function grid(draft: Draft): string {
  const args = scalarCores(draft.dice.pick([1, 2, 2, 3])).map(() =>
    draft.operand({ shape: drawShape(draft.dice, draft.dice.below(3)).map((length) => length % 5) }),
  );
  return `outer([${args.join(', ')}], ${ECHO}${draft.options('isItem', 'empty', 'limit')})`;
}

function degenerated(draft: Draft): string {
  const source = `degenerate(fn.trace, 2${draft.options('vector', 'ragged')})(${numbers(draft, [[]])})`;
  // The bound of a type parameter must fit the parameter, as anywhere, and the one drawn may have any rank.
  draft.mayBeIllTyped ||= draft.manner === 'generic';
  return source;
}

function opened(draft: Draft, onlyNumbers: boolean): string {
  const value = draft.operand({ onlyNumbers });
  draft.drawn.add('asContainer');
  const rank = draft.dice.below(draft.operands[0].shape.length + 2);
  return `asContainer(${value}${draft.dice.oneIn(2) ? draft.optional(`${rank}`, `${rank}`) : `, ${draft.integer(rank)}`})`;
}

function reduction(draft: Draft): string {
  const value = draft.operand();
  const options = draft.options('isItem', 'empty', 'keepDims');
  return `reduceAlong(${value}, ${axis(draft, draft.operands[0].shape)}, (line) => ({ line })${options})`;
}

function permutation(draft: Draft): string {
  const value = draft.operand({ onlyNumbers: true });
  const { length } = draft.operands[0].shape;
  const shift = draft.dice.below(3);
  return `transpose(${value}, [${Array.from({ length }, (_, index) => draft.integer((index + shift) % length)).join(', ')}])`;
}

function refilling(draft: Draft): string {
  const value = draft.operand({ onlyNumbers: true });
  const { shape } = draft.operands[0];
  const to = draft.dice.pick([[-1], [2, -1], [1, ...shape], shape.toReversed()]);
  return `reshape(${value}, [${to.map((length) => draft.integer(length)).join(', ')}])`;
}

/** Columns of mostly one length, and scalars, in a record or a tuple. */
function zipping(draft: Draft): string {
  const { dice } = draft;
  const [length] = drawShape(dice, 1);
  const columns = Array.from({ length: 1 + dice.below(3) }, () => {
    const shape = dice.oneIn(4) ? [] : [dice.oneIn(8) ? dice.below(3) : length, ...drawShape(dice, dice.below(2))];
    return draft.operand({ shape });
  });
  const record = `{ ${columns.map((column, index) => `key${index}: ${column}`).join(', ')} }`;
  return `toRows(${dice.oneIn(2) ? record : `[${columns.join(', ')}]`}${draft.options('isItem', 'empty', 'limit')})`;
}

/** Records or tuples of any values, in any container, and the keys or the length in any manner. */
function unzipping(draft: Draft): string {
  const { dice } = draft;
  const fields = Array.from({ length: 1 + dice.below(3) }, () =>
    draft.operand({ shape: drawShape(dice, dice.below(2)), isNamed: true }),
  );
  const keys = fields.map((_, index) => `'key${index}'`);
  const isKeyed = dice.oneIn(2);
  const row = isKeyed
    ? `{ ${fields.map((field, index) => `${keys[index]}: ${field}`).join(', ')} }`
    : `[${fields.join(', ')}]`;
  const list = `[${Array(dice.below(3)).fill(row).join(', ')}]`;
  const types = fields.map((field, index) => `${isKeyed ? `${keys[index]}: ` : ''}typeof ${field}`).join(', ');
  const rowType = isKeyed ? `{ ${types} }` : `[${types}]`;
  const declared = [list, `given<${rowType}[]>(${list})`, `given<Iterable<${rowType}>>(new Set(${list}))`];
  const rows = draft.manner === 'literal' ? list : dice.pick(declared);
  if (!isKeyed) return `toColumns(${rows}, ${draft.integer(fields.length + Number(list !== '[]' && dice.oneIn(8)))})`;
  const taken = keys.filter(() => !dice.oneIn(4));
  const anyKey = `(${keys.join(' | ')})`;
  const type = dice.pick([`${anyKey}[]`, `[${taken.map((key) => dice.pick([key, anyKey])).join(', ')}]`]);
  const given = `[${taken.join(', ')}]`;
  return `toColumns(${rows}, ${draft.manner === 'literal' ? given : `given<${type}>(${given})`})`;
}

function named(draft: Draft): string {
  draft.drawn.add('dim');
  return `shapeOf(view([dim('n2', 2), ${draft.integer(draft.dice.below(3))}], () => 1))`;
}

/** A call of a dispatched function with a method for `pattern`, and perhaps one for everything else. */
function dispatched(pattern: string): Call[] {
  function write(draft: Draft): string {
    const fallback = draft.dice.oneIn(2) ? ".method([anything], () => 'other' as const)" : '';
    return `dispatch('test').method([${pattern}], (matched) => ({ matched }))${fallback}(${draft.operand()})`;
  }
  return [{ write, trustsRank: 'always' }];
}

/** A function of the algebra. `drawArguments` gets a shape to start from. */
function algebra(name: string, drawArguments: (draft: Draft, shape: number[]) => string): Call[] {
  return [{ write: (draft) => `${name}(${drawArguments(draft, drawShape(draft.dice))})`, exact: 'value' }];
}

const pair = (draft: Draft, shape: Shape): string =>
  `${draft.shape(shape)}, ${draft.shape(draft.dice.oneIn(4) ? undefined : shape)}`;

const axis = (draft: Draft, { length }: Shape): string => draft.integer(draft.dice.below(2 * length + 1) - length);

const twoAxes = (draft: Draft, shape: Shape): string =>
  `${draft.shape(shape)}, ${axis(draft, shape)}, ${axis(draft, shape)}`;

const count = (draft: Draft): string => draft.integer(draft.dice.below(4));

const twoCounts = (draft: Draft): string => `${count(draft)}, ${count(draft)}`;

/** The ways to call each public function. */
export const calls: Record<string, readonly Call[]> = {
  isScalar: guard('isScalar'),
  isContainer: guard('isContainer'),
  isIterable: guard('isIterable'),
  isAsyncIterable: guard('isAsyncIterable'),
  isCallable: guard('isCallable'),
  asScalar: [{ write: (draft) => `broadcast([asScalar(${draft.operand()})], ${ECHO})`, exact: 'form' }],
  asContainer: [
    { write: (draft) => `broadcast([${opened(draft, false)}], ${ECHO})`, trustsRank: 'opened' },
    { write: (draft) => `shapeOf(${opened(draft, false)})`, trustsRank: 'opened' },
    // The literal of a string or a `Map` does not show its length.
    { write: (draft) => `broadcast([${opened(draft, true)}], ${ECHO})`, exact: 'form', trustsRank: 'opened' },
  ],
  view: [{ write: (draft) => `broadcast([view(${draft.shape()}, () => 1)], ${ECHO})`, exact: 'form' }],
  dim: [{ write: named }],

  shapeOf: [...unary('shapeOf', 'value', 'never'), ...unary('shapeOf', 'value', 'never')],
  rankOf: unary('rankOf', 'value', 'never'),
  sizeOf: unary('sizeOf', 'value', 'never'),
  isVector: guard('isVector', itemOption, 'always'),
  isMatrix: guard('isMatrix', itemOption, 'always'),
  hasRank: guard('hasRank', rankAndOption, 'always'),
  is1d: guard('is1d', itemOption, 'never'),
  hasShape: guard('hasShape', patternAndGuard),
  assertShape: [{ write: assertion, exact: 'failure' }],

  toArray: unary('toArray', 'form'),
  toRank: [
    {
      write: (draft) =>
        `toRank(${draft.operand()}, ${draft.integer(draft.dice.below(5))}${draft.options('isItem', 'empty', 'vector', 'ragged')})`,
      exact: 'form',
      trustsRank: 'always',
    },
  ],
  toMatrix: [
    {
      write: (draft) => `toMatrix(${draft.operand()}${draft.options('isItem', 'empty', 'vector', 'ragged')})`,
      exact: 'form',
      trustsRank: 'always',
    },
  ],
  flattenDeep: regrouping('flattenDeep'),
  squeeze: regrouping('squeeze', 'always'),
  only: unary('only', 'form'),
  degenerate: [{ write: degenerated, exact: 'form', trustsRank: 'always' }],
  oneOrMany: [
    { write: (draft) => `oneOrMany(fn.showAll${draft.options('isItem', 'empty')})(${draft.operand()})`, exact: 'form' },
  ],
  withBatch: [
    { write: (draft) => `withBatch(${draft.operand()}, fn.showAll${draft.options('isItem', 'empty')})`, exact: 'form' },
    {
      write: (draft) => `withBatch(${draft.operand()}, (items) => Array.from(items, (item) => ({ item })))`,
      exact: 'form',
    },
  ],
  awaitAll: [
    { write: (draft) => `awaitAll(${draft.operand()}${draft.options('isItem', 'empty')})`, isAsync: true },
    { write: (draft) => `awaitAll(${draft.operand({ onlyNumbers: true })})`, exact: 'form', isAsync: true },
  ],
  reduceAlong: [{ write: reduction, exact: 'form', trustsRank: 'always' }],
  transpose: [
    {
      write: (draft) => `transpose(${draft.operand({ onlyNumbers: true })})`,
      exact: 'form',
      trustsRank: 'always',
      keepsHiddenLength: true,
    },
    {
      write: (draft) => `transpose(${draft.operand()}, undefined${draft.options('isItem', 'empty', 'limit')})`,
      exact: 'failure',
      trustsRank: 'always',
    },
    { write: permutation, exact: 'form', trustsRank: 'always', keepsHiddenLength: true },
  ],
  reshape: [{ write: refilling, exact: 'form' }],
  toRows: [
    { write: zipping, exact: 'failure' },
    {
      write: (draft) =>
        `toRows({ first: ${draft.operand({ shape: drawShape(draft.dice, 1), onlyNumbers: true })}, unit: 'm' })`,
      exact: 'form',
    },
  ],
  toColumns: [{ write: unzipping, exact: 'form' }],

  lift: [
    { write: (draft) => `lift(fn.tag, { whole: [1] })(${numbers(draft, [[]])}, ${draft.operand()})`, exact: 'form' },
    {
      write: (draft) =>
        `lift('(n)->()', fn.tagRow, { whole: [0] })(${draft.dice.pick(["[['a']]", 'items.map'])}, ${numbers(draft, [[2]])})`,
      exact: 'form',
      trustsRank: 'opened',
    },
    withSignature('(),()->(),()', 'both', () => [[], []], 'form'),
    withSignature('(n)->(),(n)', 'sumAndCopy', (n) => [[n]], 'form'),
    { write: (draft) => `[${numbers(draft, [[]])}].map(lift(fn.negate, { arity: 1 }))[0]` },
    {
      write: (draft) => `lift(fn.styled)(${numbers(draft, [[]])}, ${draft.dice.pick(['{}', '{ digits: 1 }'])})`,
      exact: 'form',
    },
    {
      write: (draft) => `lift(fn.styled)(1, ${draft.dice.pick(['[{}]', '[[{ digits: 1 }, {}]]', '[{}, [{}]]'])})`,
      exact: 'form',
    },
    { write: (draft) => `lift(lift(fn.negate))(${numbers(draft, [[]])})`, exact: 'form' },
    {
      write: (draft) =>
        `lift(fn.count, given<Pick<LiftOptions, 'whole' | 'arity'>>(${draft.dice.pick(['{}', '{ whole: [0] }', '{ arity: 0 }'])}))(${draft.operand()})`,
    },
    lifted('negate', [1]),
    lifted('add', [2]),
    lifted('add', [2]),
    lifted('clamp', [3]),
    lifted('scale', [1, 2]),
    lifted('max', [1, 2, 3]),
    { write: spread, trustsRank: 'always' },
    { write: (draft) => `lift(fn.show${draft.options('isItem', 'empty')})(${draft.operand()})`, exact: 'form' },
    { write: (draft) => `lift(fn.norm, { isItem: isPoint })(${numbers(draft, [[2]])})`, exact: 'form' },
    {
      write: (draft) => `lift(fn.count${draft.options('isItem', 'empty', 'align', 'into')})(${anyOperands(draft)})`,
      exact: 'form',
      trustsRank: 'inCompany',
    },
    withSignature('(n)->()', 'sum', (n) => [[n]], 'form'),
    withSignature('(_)->()', 'sum', (n) => [[n]], 'form'),
    withSignature('(n),(n)->()', 'dot', (n) => [[n], [n]], 'form'),
    withSignature('(2)->(2)', 'swap', () => [[2]], 'form'),
    withSignature('(n?)->(n?)', 'copy', (n) => [[n]], 'form'),
    withSignature('(_)->(_)', 'copy', (n) => [[n]]),
    withSignature('(n)->(m)', 'copy', (n) => [[n]]),
    withSignature('(n),()->(n)', 'stretch', (n) => [[n], []], 'form'),
    withSignature('(n,n)->()', 'trace', (n) => [[n, n]], 'form'),
    withSignature('(n,_)->(n)', 'rowSums', (n, m) => [[n, m]], 'form'),
    {
      ...withSignature(
        '(n?,k),(k,m?)->(n?,m?)',
        'product',
        (n, k, m) => [
          [n, k],
          [k, m],
        ],
        'form',
      ),
      keepsHiddenLength: true,
    },
  ],
  broadcast: [
    {
      write: (draft) =>
        `broadcast([${anyOperands(draft)}], ${ECHO}${draft.options('isItem', 'empty', 'align', 'limit')})`,
      exact: 'form',
      trustsRank: 'inCompany',
    },
    {
      write: (draft) => `broadcast([${numbers(draft, [[], []])}], fn.add${draft.options('align', 'into')})`,
      exact: 'form',
      trustsRank: 'inCompany',
    },
  ],
  broadcastInto: [{ write: into, exact: 'failure', trustsRank: 'always' }],
  outer: [{ write: grid, exact: 'form', trustsRank: 'inCompany' }],
  broadcastTuples: [
    {
      write: (draft) => `[...broadcastTuples([${anyOperands(draft)}]${draft.options('isItem', 'empty', 'align')})]`,
      exact: 'failure',
      trustsRank: 'inCompany',
    },
  ],

  broadcastShape: algebra('broadcastShape', (draft, shape) => `[${pair(draft, shape)}]`),
  concatShape: algebra('concatShape', (draft, shape) => `[${pair(draft, shape)}], ${axis(draft, shape)}`),
  stackShape: algebra('stackShape', (draft, shape) => `[${pair(draft, shape)}], ${axis(draft, shape)}`),
  matmulShape: algebra('matmulShape', pair),
  permuteShape: algebra('permuteShape', (draft, shape) => draft.shape(shape)),
  squeezeShape: algebra('squeezeShape', (draft, shape) => draft.shape(shape)),
  unsqueezeShape: algebra('unsqueezeShape', (draft, shape) => `${draft.shape(shape)}, ${axis(draft, shape)}`),
  reduceShape: algebra('reduceShape', (draft, shape) => `${draft.shape(shape)}, ${axis(draft, shape)}`),
  reshapeShape: algebra('reshapeShape', (draft, shape) => `${draft.shape(shape)}, [${draft.integer(2)}, -1]`),
  shapeSize: algebra('shapeSize', (draft, shape) => draft.shape(shape)),
  signatureShape: algebra('signatureShape', (draft, shape) => `'(n),(n)->(n)', [${pair(draft, shape)}]`),
  sliceShape: algebra('sliceShape', (draft, shape) => `${draft.shape(shape)}, '..., 1:, None'`),
  einsumShape: algebra('einsumShape', (draft, shape) => `'...i,...i->...', [${pair(draft, shape)}]`),
  rearrangeShape: algebra('rearrangeShape', (draft, shape) => `'a b -> (b a)', ${draft.shape(shape.slice(0, 2))}`),
  einopsReduceShape: algebra('einopsReduceShape', (draft, shape) => `'(a 2) ... -> ... a', ${draft.shape(shape)}`),
  einopsRepeatShape: algebra(
    'einopsRepeatShape',
    (draft, shape) => `'... a -> (a n) ...', ${draft.shape(shape)}, { n: ${count(draft)} }`,
  ),
  einopsEinsumShape: algebra('einopsEinsumShape', (draft, shape) => `'... in, ... in -> ...', [${pair(draft, shape)}]`),
  lengthAt: algebra('lengthAt', (draft, shape) => `${draft.shape(shape)}, ${axis(draft, shape)}`),
  withLength: algebra('withLength', (draft, shape) => `${draft.shape(shape)}, ${axis(draft, shape)}, ${count(draft)}`),
  broadcastToShape: algebra('broadcastToShape', pair),
  swapAxesShape: algebra('swapAxesShape', twoAxes),
  moveAxisShape: algebra('moveAxisShape', twoAxes),
  tileShape: algebra('tileShape', pair),
  padShape: algebra(
    'padShape',
    (draft, shape) => `${draft.shape(shape)}, [${shape.map(() => `[1, ${count(draft)}]`).join(', ')}]`,
  ),
  splitShape: algebra(
    'splitShape',
    (draft, shape) =>
      `${draft.shape(shape)}, ${draft.dice.oneIn(2) ? count(draft) : `[1, ${count(draft)}]`}, ${axis(draft, shape)}`,
  ),
  takeShape: algebra('takeShape', (draft, shape) => `${pair(draft, shape)}, ${axis(draft, shape)}`),
  tensordotShape: algebra('tensordotShape', (draft, shape) => `${pair(draft, shape)}, ${count(draft)}`),
  windowShape: algebra('windowShape', (draft, shape) => {
    const [size, stride] = [1, 1].map((least) => draft.integer(least + draft.dice.below(3)));
    const padding = draft.dice.pick(["'same'", "'valid'", count(draft)]);
    return `${draft.shape(shape)}, { axes: [${axis(draft, shape)}], size: ${size}, stride: ${stride}, padding: ${padding} }`;
  }),

  // The symbols have a fuzzer of their own, which evaluates their types.
  sym: [{ write: (draft) => `minus(plus(sym('n', 2), ${count(draft)}), sym('n', 2))` }],
  plus: algebra('plus', twoCounts),
  minus: algebra('minus', twoCounts),
  times: algebra('times', twoCounts),
  quotient: algebra('quotient', twoCounts),

  dispatch: dispatched('isContainer'),
  arrayOf: dispatched('arrayOf(Number)'),
  containing: dispatched('containing(Array)'),
  tupleOf: dispatched('tupleOf(Number, anything)'),
  both: dispatched('both(Array, isVector)'),
  either: dispatched('either(Number, isMatrix)'),
  not: dispatched('not(isScalar)'),
  rest: dispatched('rest(isIterable)'),
  where: dispatched('where(Array, (row) => row.length > 1)'),
  trait: dispatched("trait('point', isPoint)"),
  openDispatch: [
    {
      write: (draft) =>
        `openDispatch<[unknown], string>('test').add([isScalar], () => 'one').add([anything], () => 'many')(${draft.operand()})`,
    },
  ],
};

for (const [name, more] of Object.entries(tensorCalls)) calls[name] = [...(calls[name] ?? []), ...more];
