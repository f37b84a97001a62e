// The rules of `Elementwise` and `Reduction`, as far as they say which calls a function takes.
import { broadcastShape, type Shape, ShapeError } from '../../index.js';
import { RANKS } from './shapes.js';

/** The rules of an `Elementwise`. `ranks` has an entry for each parameter. */
export interface ElementwiseRules {
  stretch: 'axes' | 'scalars' | 'none';
  align: 'trailing' | 'leading';
  ranks: readonly (readonly number[])[];
}

/** The ways in which arrays may be stretched, the freest first. */
export const STRETCHINGS: readonly Omit<ElementwiseRules, 'ranks'>[] = [
  { stretch: 'axes', align: 'trailing' },
  { stretch: 'axes', align: 'leading' },
  { stretch: 'scalars', align: 'trailing' },
  { stretch: 'none', align: 'trailing' },
];

/** Every run of ranks, the longest first. */
export const RANK_RANGES: readonly (readonly number[])[] = RANKS.flatMap((low) =>
  RANKS.slice(low).map((high) => RANKS.slice(low, high + 1)),
).sort((one, other) => other.length - one.length);

/** The choices of ranks for so many parameters. Past two, the looped ones share a range, and come first. */
export function rankChoices(arity: number): ElementwiseRules['ranks'][] {
  if (arity === 2) return RANK_RANGES.flatMap((first) => RANK_RANGES.map((second) => [first, second]));
  return RANK_RANGES.flatMap((range) =>
    Array.from({ length: arity }, (_, whole) =>
      Array.from({ length: arity }, (_, index) => (index < arity - whole ? range : [0])),
    ),
  );
}

/** The shape of the result under some rules, or `undefined` if they refuse the shapes. */
export function elementwiseShape(
  { stretch, align, ranks }: ElementwiseRules,
  shapes: readonly Shape[],
): Shape | undefined {
  if (!shapes.every((shape, index) => ranks[index]?.includes(shape.length))) return undefined;
  const looped = shapes.filter((_, index) => !isWhole(ranks[index]));
  const mustAgree = { axes: [], scalars: looped.filter(({ length }) => length > 0), none: looped }[stretch];
  if (new Set(mustAgree.map(String)).size > 1) return undefined;
  return unlessMismatch(() => broadcastShape(shapes, align));
}

/** The result of a computation on shapes, or `undefined` if they do not fit. */
export function unlessMismatch<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ShapeError) return undefined;
    throw error;
  }
}

function isWhole(ranks: readonly number[] | undefined): boolean {
  return String(ranks) === '0';
}

/** Each rule that is not the default, as source: `stretch: 'scalars'`. */
export function elementwiseRuleTexts({ stretch, align, ranks }: ElementwiseRules): string[] {
  const whole = ranks.flatMap((each, index) => (isWhole(each) ? [index] : []));
  const [first = RANKS, ...others] = ranks.filter((each) => !isWhole(each));
  const isShared = others.every((each) => String(each) === String(first));
  return [
    ...(stretch !== 'axes' && others.length > 0 ? [`stretch: '${stretch}'`] : []),
    ...(align !== 'trailing' && others.length > 0 ? [`align: '${align}'`] : []),
    ...(whole.length > 0 ? [`whole: [${whole.join(', ')}]`] : []),
    ...(isShared ? rankRuleText(first) : [`ranks: [${ranks.map((each) => each.join(' | ')).join(', ')}]`]),
  ];
}

/** The rule `ranks`, unless every rank that is tried is among them.  */
export function rankRuleText(ranks: readonly number[]): string[] {
  return ranks.length === RANKS.length ? [] : [`ranks: ${ranks.join(' | ')}`];
}
