// The hypotheses that a function reduces any array as it reduces a vector.
import { reduceAlong } from '../../index.js';
import { argumentOf, type Case, type Elements } from '../calls/call.js';
import { axisItem, constant, type Element, type Item, record } from '../calls/items.js';
import { RANK_RANGES, rankRuleText } from '../calls/rules.js';
import { RANKS, shapesOf } from '../calls/shapes.js';
import { typeText } from '../sandbox/snapshot-text.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import { literal } from '../source-text.js';
import type { Hypothesis } from './hypothesis.js';
import { agrees, type Deferred, type Oracle } from './oracle.js';
import { type Simplest, workingLike } from './simplest.js';
import type { Subject } from './subject.js';
import { rulesArgument } from './type-text.js';
import { awaited, isSound } from './values.js';

/** A rule about the arguments after the array, and the cases that it admits. */
interface Variant {
  rules: string[];
  admits(axis: number | undefined, keepDims: Item | undefined): boolean;
}

/** The ways in which libraries are asked to keep the axis, by the value of the rule for each. */
const KEEP_DIMS = new Map<string, Item>([
  ['true', constant(true)],
  ...['keepDims', 'keepdims', 'keepdim'].map((key) => [literal(key), record([[key, constant(true)]])] as const),
]);

const AXIS_VARIANTS: readonly Variant[] = [
  { rules: [], admits: () => true },
  { rules: ['negativeAxes: false'], admits: (axis = 0) => axis >= 0 },
].flatMap(({ rules, admits }) => [
  { rules, admits: (axis, keepDims) => admits(axis) && keepDims === undefined },
  ...[...KEEP_DIMS].map(([rule, item]): Variant => ({
    rules: [...rules, `keepDims: ${rule}`],
    admits: (axis, keepDims = item) => admits(axis) && keepDims === item,
  })),
]);

const NO_AXIS: Variant = { rules: ['axis: false'], admits: (axis) => axis === undefined };

/** A `Reduction` for each choice of rules, if the function makes one value of a vector. */
export async function reductionHypotheses(subject: Subject, simplest: Simplest): Promise<Hypothesis[]> {
  const [item] = simplest.items;
  const ofVector = item && (await workingLike(subject, simplest, [1]));
  if (!item || !ofVector || awaited(ofVector.value).kind === 'array') return [];

  const results = new Set<Snapshot>();
  const onLine =
    (line: Element[]): Deferred =>
    async () => {
      const outcome = await subject.call([argumentOf(item, [line.length], line)]);
      if (outcome.kind !== 'returned') return undefined;
      if (isSound(outcome.value)) results.add(outcome.value);
      return outcome.value;
    };
  const along = reduceAlong as (
    values: Elements,
    axis: number,
    fn: typeof onLine,
    options: object,
  ) => ReturnType<Oracle>;
  const holdsFor = (slots: Case): Promise<boolean> =>
    agrees(subject, slots, ({ args: [values, axis, keepDims] }) =>
      axis?.item.axis === undefined
        ? onLine(flattened(values?.elements ?? []))
        : along(values?.elements ?? [], axis.item.axis, onLine, { keepDims: keepDims !== undefined }),
    );

  const cases = reductionCases(item);
  // A second parameter that is no axis would be lost.
  const withoutAxis = simplest.items.length > 1 && simplest.form[0] !== 0 ? [] : [NO_AXIS];
  // On a vector, a function that ignores its axis cannot be told from one that heeds it.
  const variantsFor = (ranks: readonly number[]): Variant[] => [
    ...(ranks.includes(2) ? AXIS_VARIANTS : []),
    ...withoutAxis,
  ];
  return RANK_RANGES.filter((ranks) => ranks.includes(1)).flatMap((ranks) =>
    variantsFor(ranks).map((variant) => ({
      cases: cases.filter(
        ([values, axis, keepDims]) =>
          ranks.includes(values?.shape.length ?? 0) && variant.admits(axis?.item.axis, keepDims?.item),
      ),
      holdsFor,
      annotation() {
        const rules = rulesArgument([...rankRuleText(ranks), ...variant.rules]);
        const result = typeText([...results]);
        return `Reduction<${item.type}${rules === '' && result === item.type ? '' : `, ${result}`}${rules}>`;
      },
    })),
  );
}

/** Each array alone, then with each axis that it has, then with each way to keep that axis. */
function reductionCases(item: Item): Case[] {
  const arrays = RANKS.flatMap((rank) => shapesOf([rank]).flat(1)).map((shape) => ({ item, shape }));
  const withAxes = arrays.flatMap((array) =>
    [...array.shape.keys(), ...(array.shape.length > 0 ? [-1] : [])].map((axis) => [
      array,
      { item: axisItem(axis), shape: [] },
    ]),
  );
  const withKeepDims = [...KEEP_DIMS.values()].flatMap((keep) =>
    withAxes.map((slots) => [...slots, { item: keep, shape: [] }]),
  );
  return [...arrays.map((array) => [array]), ...withAxes, ...withKeepDims];
}

function flattened(elements: Elements): Element[] {
  return Array.isArray(elements) ? elements.flatMap(flattened) : [elements];
}
