// Draws an annotation with rules and a call of it, and works out from the shapes alone what the rules make of the call.
import { broadcastShape, type Shape, signatureShape } from 'rankwise';
import type { Dice } from '../mirror/dice.js';

/** A call of an annotated function. */
export interface RuledCall {
  annotation: string;
  /** The shapes of the arrays among the arguments, which come first. */
  shapes: Shape[];
  /** The source of the later arguments. */
  others: string[];
  /** The shape of the result; `undefined` if the rules refuse the call. */
  result: Shape | undefined;
  hasLengths: boolean;
}

type Rules = Record<string, string | undefined>;

function typeOfRules(rules: Rules): string {
  const given = Object.entries(rules).filter(([, value]) => value !== undefined);
  return `{ ${given.map(([name, value]) => `${name}: ${value}`).join('; ')} }`;
}

const drawShape = (dice: Dice): number[] => Array.from({ length: dice.below(4) }, () => 1 + dice.below(2));
const drawRanks = (dice: Dice): number[] => dice.pick([[0], [1], [1, 2], [0, 2], [0, 1, 2, 3], [1, 2, 3]]).slice();
const maybe = (dice: Dice, value: string): string | undefined => (dice.oneIn(2) ? value : undefined);
const areAlike = (shapes: Shape[]): boolean => shapes.every((shape) => shape.join() === shapes[0].join());

function unlessRefused(compute: () => Shape): Shape | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}

function elementwise(dice: Dice): RuledCall {
  const first = drawShape(dice);
  const shapes = [first, ...Array.from({ length: dice.below(3) }, () => (dice.oneIn(2) ? first : drawShape(dice)))];
  const stretch = dice.pick(['axes', 'scalars', 'none']);
  const align = dice.pick(['trailing', 'leading']);
  const ranks = dice.oneIn(3) ? shapes.map(() => drawRanks(dice)) : undefined;
  const rules = {
    stretch: `'${stretch}'`,
    align: `'${align}'`,
    ranks: ranks && `[${ranks.map((each) => each.join(' | ')).join(', ')}]`,
    lengths: maybe(dice, 'false'),
    arity: maybe(dice, `${shapes.length}`),
  };
  const mustAgree = { axes: [], scalars: shapes.filter((shape) => shape.length > 0), none: shapes }[stretch];
  const isAllowed =
    areAlike(mustAgree) && shapes.every((shape, index) => ranks?.[index].includes(shape.length) ?? true);
  return {
    annotation: `Elementwise<(${shapes.map((_, index) => `x${index}: number`).join(', ')}) => number, ${typeOfRules(rules)}>`,
    shapes,
    others: [],
    result: isAllowed ? unlessRefused(() => broadcastShape(shapes, align)) : undefined,
    hasLengths: !rules.lengths,
  };
}

function reduction(dice: Dice): RuledCall {
  const shape = drawShape(dice);
  const ranks = dice.oneIn(3) ? drawRanks(dice) : undefined;
  const rules = {
    ranks: ranks?.join(' | '),
    axis: dice.oneIn(5) ? 'false' : undefined,
    negativeAxes: maybe(dice, 'false'),
    keepDims: dice.pick([undefined, 'true', "'keep'"]),
    lengths: maybe(dice, 'false'),
  };
  const axis = dice.pick([undefined, 0, 0, 1, 2, -1, -2]);
  const keeps = dice.pick([undefined, undefined, true, false]);
  const third = keeps === undefined ? [] : [rules.keepDims === "'keep'" ? `{ keep: ${keeps} }` : `${keeps}`];
  const others = axis === undefined && keeps === undefined ? [] : [`${axis}`, ...third];

  const isRefused = [
    ranks && !ranks.includes(shape.length),
    rules.axis && others.length > 0,
    !rules.keepDims && third.length > 0,
    axis !== undefined && (axis >= shape.length || axis < (rules.negativeAxes ? 0 : -shape.length)),
  ].some(Boolean);
  const isReduced = (index: number): boolean => axis === undefined || index === (axis + shape.length) % shape.length;
  const result = shape.flatMap((length, index) => (isReduced(index) ? (keeps ? [1] : []) : [length]));
  return {
    annotation: `Reduction<number, number, ${typeOfRules(rules)}>`,
    shapes: [shape],
    others,
    result: isRefused ? undefined : result,
    hasLengths: !rules.lengths,
  };
}

const SIGNATURES = [
  ['(n,n),(n)->(n)', [2, 1], 1],
  ['(n),(n)->()', [1, 1], 0],
  ['(m,n)->(n,m)', [2], 2],
  ['(m),(n)->(m,n)', [1, 1], 2],
  ['(n),()->(n+1)', [1, 0], 1],
] as const;

function withShapes(dice: Dice): RuledCall {
  const [text, inputs, output] = dice.pick(SIGNATURES);
  const rules = { batch: maybe(dice, 'true'), lengths: maybe(dice, 'false') };
  const drawCell = (rank: number): number[] => Array.from({ length: rank }, () => dice.pick([1, 2, 2, 2]));
  const shapes = inputs.map((rank) => (dice.oneIn(3) ? drawShape(dice) : drawCell(rank)));
  const parameters = inputs.map((rank, index) => `x${index}: number${'[]'.repeat(rank)}`);
  const isAllowed = rules.batch !== undefined || shapes.every((shape, index) => shape.length === inputs[index]);
  return {
    annotation: `WithShapes<'${text}', (${parameters.join(', ')}, fast?: boolean) => number${'[]'.repeat(output)}, ${typeOfRules(rules)}>`,
    shapes,
    others: dice.oneIn(2) ? ['true'] : [],
    result: isAllowed ? unlessRefused(() => signatureShape(text as string, shapes)) : undefined,
    hasLengths: !rules.lengths,
  };
}

function batched(dice: Dice): RuledCall {
  const shape = drawShape(dice).slice(1);
  const rules = { lengths: maybe(dice, 'false'), arity: maybe(dice, '1') };
  const others = dice.oneIn(3) ? ['true'] : [];
  return {
    annotation: `Batched<(key: number, fresh?: boolean) => number, ${typeOfRules(rules)}>`,
    shapes: [shape],
    others,
    result: shape.length > 1 || (rules.arity && others.length > 0) ? undefined : shape,
    hasLengths: !rules.lengths,
  };
}

/** One call of one of the four annotations. */
export function drawRuledCall(dice: Dice): RuledCall {
  return dice.pick([elementwise, elementwise, reduction, reduction, withShapes, batched])(dice);
}
