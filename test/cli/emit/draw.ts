// Draws annotations, and calls of them that are right and wrong.
import type { Dice } from '../../../types-test/mirror/dice.js';

/** An argument. One that is a union has the plain arguments of which it is made. */
export interface Argument {
  source: string;
  /** Whether its type has lengths, which the overloads do not check or pass on. */
  hasLengths?: boolean;
  members?: Argument[];
}

/** The type of a function, and a way to draw the arguments of a call. */
export interface Drawn {
  type: string;
  call(): Argument[];
  /** Whether the overloads may give a wider type than the annotation, even for arguments without lengths. */
  mayWiden?: boolean;
}

/** What the drawn types and arguments refer to. */
export const PRELUDE = `export type Vector = number[];
export type Matrix = number[][];
export interface User { name: string }`;

const ITEMS = { number: '1', string: "'a'", User: "{ name: 'a' }", Date: 'new Date()', boolean: 'true' };
type Item = keyof typeof ITEMS;
const ITEM_NAMES = Object.keys(ITEMS) as Item[];
const RESULTS = ['number', 'boolean', 'string | null', 'User', 'number[]', 'Promise<number>'];

const typed = (type: string): Argument => ({ source: `of<${type}>()` });
const plain = (item: string, rank: number) => typed(item + '[]'.repeat(rank));

function argument(dice: Dice, item: Item, ranks: readonly number[] = [0, 1, 2]): Argument {
  const rank = dice.pick(ranks);
  if (dice.oneIn(5)) {
    const both = [rank, dice.pick(ranks)];
    const source = `of<${both.map((each) => item + '[]'.repeat(each)).join(' | ')}>()`;
    return { source, members: both.map((each) => plain(item, each)) };
  }
  if (!dice.oneIn(4)) return plain(item, rank);
  let source: string = ITEMS[item];
  for (let axis = 0; axis < rank; axis++) source = `[${source}, ${source}]`;
  return {
    source: rank > 0 && dice.oneIn(3) ? `${source} as const`.replace(/new Date\(\)/g, 'of<Date>()') : source,
    hasLengths: true,
  };
}

/** Some of the rules, each with one of its values. */
function rules(dice: Dice, choices: Record<string, readonly string[]>): string {
  const chosen = Object.entries(choices).filter(() => dice.oneIn(2));
  return `{ ${chosen.map(([name, values]) => `${name}: ${dice.pick(values)}`).join('; ')} }`;
}

function elementwise(dice: Dice): Drawn {
  const items = Array.from({ length: dice.pick([1, 2, 2, 2, 3, 5]) }, () => dice.pick(ITEM_NAMES));
  const last = dice.pick(['required', 'required', 'optional', 'rest']);
  const parameters = items.map((item, index) => {
    if (index < items.length - 1 || last === 'required') return `p${index}: ${item}`;
    return last === 'optional' ? `p${index}?: ${item}` : `...more: ${item}[]`;
  });
  const fn = `(${parameters.join(', ')}) => ${dice.pick(RESULTS)}`;
  const whole = { whole: items.length > 1 && last !== 'rest' ? ['[0]', '[1]'] : ['[]'] };
  const ranks = [
    '1 | 2',
    '0 | 1',
    '0 | 2',
    `[${items.map(() => dice.pick(['0 | 1 | 2', '1 | 2', '0 | 1'])).join(', ')}]`,
  ];
  const stretch = ["'scalars'", "'none'", "'scalars'", "'axes'"];
  const into: Record<string, string[]> = fn.endsWith('=> number') ? { into: ['Float64ArrayConstructor'] } : {};
  const type = dice.pick([
    () => `R.Elementwise<${fn}, ${rules(dice, { ...whole, stretch, ranks, lengths: ['false'] })}>`,
    () => `R.Elementwise<${fn}, ${rules(dice, { stretch, align: ["'leading'"] })}>`,
    () => `R.Lifted<${fn}, ${rules(dice, { ...whole, ...into })}>`,
  ])();
  const count = () => items.length + (last === 'required' ? 0 : dice.pick(last === 'rest' ? [-1, 0, 1] : [-1, 0]));
  const call = () => {
    const ranks = dice.pick([[0, 1], [0, 2], [1], [2], [0, 1, 2]]);
    return Array.from({ length: count() }, (_, index) => argument(dice, items[index] ?? items.at(-1), ranks));
  };
  return { type, call, mayWiden: last === 'rest' || items.length > 4 || type.includes('into') };
}

function reduction(dice: Dice): Drawn {
  const item = dice.pick(ITEM_NAMES);
  const given = rules(dice, {
    ranks: ['1 | 2', '2', '1'],
    negativeAxes: ['false'],
    keepDims: ['true', "'keep'"],
    ...(dice.oneIn(4) ? { axis: ['false'], arity: ['1', '2'] } : {}),
  });
  const axis = (): Argument =>
    dice.pick([typed('number'), ...['0', '1', '-1', '-2', '2'].map((source) => ({ source }))]);
  const flag = (wrap: (flag: string) => string): Argument => {
    const [no, yes] = ['false', 'true'].map((source) => ({ source: wrap(source) }));
    return dice.pick([no, yes, { source: wrap('of<boolean>()'), members: [no, yes] }]);
  };
  const keep = () => flag((value) => (given.includes("'keep'") ? `{ keep: ${value} }` : value));
  return {
    type: `R.Reduction<${item}, ${dice.pick(['number', 'User'])}, ${given}>`,
    call: () => [argument(dice, item, [0, 1, 1, 2, 2]), axis(), keep()].slice(0, dice.pick([1, 2, 2, 3])),
    mayWiden: given.includes('keepDims'),
  };
}

const SIGNATURES = [
  ['(n)->()', ['Vector'], 'number'],
  ['(n),(n)->(n)', ['Vector', 'readonly number[]'], 'Vector'],
  ['(n,n),(n)->(n)', ['Matrix', 'Vector'], 'Vector'],
  ['(n),()->(n,n)', ['Vector', 'number'], 'Matrix'],
  ['(3),(3)->(3)', ['Vector', 'Vector'], 'Vector'],
  ['(n?,k),(k,m?)->(n?,m?)', ['Matrix', 'Matrix'], 'Matrix'],
  ['(m,n)->(m),(n)', ['Matrix'], '[Vector, Vector]'],
] as const;

function bySignature(dice: Dice): Drawn {
  const [text, cells, result] = dice.pick(SIGNATURES);
  const fn = (types: readonly string[], returned: string) =>
    `(${types.map((type, index) => `p${index}: ${type}`).join(', ')}) => ${returned}`;
  const hasOptional = text.includes('?');
  const declared = fn(
    cells.map((cell) => (hasOptional ? 'Vector | Matrix' : cell)),
    hasOptional
      ? dice.pick(['number | Vector | Matrix', 'Matrix', 'number | Vector | Matrix | User | null'])
      : dice.pick([result, result, `Promise<${result}>`, `${result} | null`]),
  );
  const type = dice.pick([
    () => `R.Gufunc<'${text}', number, ${dice.pick(['number', 'boolean'])}>`,
    () => `R.SignatureLifted<'${text}', ${fn(cells, result)}, ${rules(dice, { empty: ["'cell'", "'batch'"] })}>`,
    () => `R.WithShapes<'${text}', ${declared}, ${rules(dice, { batch: ['true'], lengths: ['false'] })}>`,
  ])();
  // Under the option `empty`, a lower rank compiles only for the sake of `[]`.
  const ranksFor = (cell: string) => (type.includes('empty') && cell === 'Matrix' ? [2] : [0, 1, 1, 2, 2]);
  const call = () => cells.map((cell) => argument(dice, 'number', ranksFor(cell)));
  return { type, call, mayWiden: text.includes('3') || type.includes('empty') };
}

function oneOrMany(dice: Dice): Drawn {
  const item = dice.pick(ITEM_NAMES);
  const wrap = dice.pick([(type: string) => type, (type: string) => `Promise<${type}>`]);
  const result = dice.pick(['number', 'User', '(string | null)']);
  const type = dice.pick([
    `R.Batched<(item: ${item}, force?: boolean) => ${wrap(result)}>`,
    `R.OneOrManyFunction<(items: ${item}[], force?: boolean) => ${wrap(`${result}[]`)}>`,
    `<const T extends R.OneOrMany<${item}>>(items: T, force?: boolean) => ${wrap(`R.SameForm<T, ${result}>`)}`,
  ]);
  return { type, call: () => [argument(dice, item, [0, 0, 1, 1, 2]), typed('boolean')].slice(0, dice.pick([1, 2])) };
}

function degenerate(dice: Dice): Drawn {
  const items = [dice.pick(ITEM_NAMES), dice.pick(ITEM_NAMES)];
  const ranks = items.map(() => dice.below(3));
  const parameters = items.map((item, index) => `p${index}: ${item}${'[]'.repeat(ranks[index])}`);
  return {
    type: `R.Degenerate<(${parameters.join(', ')}) => ${dice.pick(RESULTS)}, [${ranks.join(', ')}]>`,
    call: () => items.map((item) => argument(dice, item)),
  };
}

function twin(dice: Dice): Drawn {
  const result = dice.pick([
    'R.BroadcastResult<[X, Y], boolean>',
    'R.ToArray<X>',
    '[R.RankOf<X>, R.ShapeOf<Y>]',
    'R.FlattenDeep<X>',
    'Promise<R.SameForm<Y, User>>',
    "R.SignatureResult<'(n),(n)->()', [X, Y], number>",
  ]);
  const gate = result.includes('Signature')
    ? "this: R.RequireShape<R.SignatureShape<'(n),(n)->()', [R.ShapeOf<X>, R.ShapeOf<Y>]>>, "
    : '';
  return {
    type: `<X extends R.Nested<number>, Y extends R.UpToRank<number, 2>>(${gate}x: X, y: Y) => ${result}`,
    call: () => [argument(dice, 'number'), argument(dice, 'number')],
    mayWiden: true,
  };
}

function dispatched(dice: Dice): Drawn {
  const patterns = {
    number: 'NumberConstructor',
    string: 'StringConstructor',
    'number[]': "R.Pattern<'arrayOf', [NumberConstructor]>",
    Date: 'DateConstructor',
    unknown: "R.Pattern<'anything', []>",
  };
  const methods = Object.entries(patterns)
    .filter(([type]) => type === 'number' || dice.oneIn(2))
    .map(([type, pattern], index) => `R.Method<[${pattern}], (x: ${type}) => ${index}>`);
  return {
    type: `R.Dispatched<${methods.join(' | ')}>`,
    // An array of any other item would compile, for the sake of `[]`.
    call: () => [dice.oneIn(2) ? argument(dice, 'number', [0, 1]) : argument(dice, dice.pick(['string', 'Date']), [0])],
    mayWiden: true,
  };
}

/** One annotation of any kind. */
export function drawAnnotation(dice: Dice): Drawn {
  const kinds = [elementwise, elementwise, elementwise, reduction, reduction, bySignature, bySignature];
  return dice.pick([...kinds, oneOrMany, degenerate, twin, dispatched])(dice);
}
