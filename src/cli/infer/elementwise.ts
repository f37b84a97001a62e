// The hypotheses that a function does to each element what it does in its simplest form.
import { lift } from '../../index.js';
import { argumentOf, type Case, caseOf, type Elements, squareCase } from '../calls/call.js';
import type { Element } from '../calls/items.js';
import {
  elementwiseRuleTexts,
  type ElementwiseRules,
  elementwiseShape,
  rankChoices,
  STRETCHINGS,
} from '../calls/rules.js';
import { formsOf, RANKS, shapesOf } from '../calls/shapes.js';
import { typeText } from '../sandbox/snapshot-text.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import type { Hypothesis } from './hypothesis.js';
import { agrees, type Deferred, type Oracle } from './oracle.js';
import type { Simplest } from './simplest.js';
import type { Subject } from './subject.js';
import { parameterList, rulesArgument } from './type-text.js';
import { isSound, matches } from './values.js';

/** An `Elementwise` for each choice of rules and, for an async function, a `Batched`. */
export function elementwiseHypotheses(subject: Subject, simplest: Simplest): Hypothesis[] {
  const { items } = simplest;
  const cases = formsOf(items.map(() => RANKS)).flatMap((form) =>
    shapesOf(form).map((shapes) => caseOf(items, shapes)),
  );
  const admittedBy = (rules: ElementwiseRules): Case[] =>
    cases.filter((slots) =>
      elementwiseShape(
        rules,
        slots.map(({ shape }) => shape),
      ),
    );

  const results = new Set<Snapshot>();
  const onElements =
    (...elements: Element[]): Deferred =>
    async () => {
      const value = await scalarCall(subject, simplest, elements);
      if (value && isSound(value)) results.add(value);
      return value;
    };
  const scalarType = (required: number): string =>
    `(${parameterList(
      subject.namesFor(items.length),
      items.map(({ type }) => type),
      required,
    )}) => ${typeText([...results])}`;

  const judgeBy = (align: ElementwiseRules['align']): Hypothesis['holdsFor'] => {
    const lifted = lift(onElements, { align }) as (...args: Elements[]) => ReturnType<Oracle>;
    return (slots) => agrees(subject, slots, ({ args }) => lifted(...args.map(({ elements }) => elements)));
  };
  const judges = { trailing: judgeBy('trailing'), leading: judgeBy('leading') };
  // The oracle is made of the simplest form, so a loop that fails on those very arrays explains nothing.
  const looped = rankChoices(items.length)
    .filter((ranks) => ranks.flat().some((rank) => rank > 0))
    .filter((ranks) => simplest.form.every((rank, position) => rank === 0 || ranks[position]?.includes(rank)));
  const hypotheses = looped
    .flatMap((ranks) => STRETCHINGS.map((stretching) => ({ ...stretching, ranks })))
    .map((rules) => ({ rules, admitted: admittedBy(rules) }))
    .filter(({ rules, admitted }) => usesEveryRank(rules, admitted))
    .map(({ rules, admitted }): Hypothesis => ({
      cases: admitted,
      holdsFor: judges[rules.align],
      annotation: (required) => `Elementwise<${scalarType(required)}${rulesArgument(elementwiseRuleTexts(rules))}>`,
    }));
  if (simplest.value.kind !== 'promise') return hypotheses;

  const batched: Hypothesis = {
    cases: cases.filter((slots) => slots.every(({ shape }, position) => shape.length <= (position === 0 ? 1 : 0))),
    holdsFor: (slots) => givesBatch(subject, slots, onElements),
    annotation: (required) => `Batched<${scalarType(required)}>`,
  };
  return [...hypotheses, batched];
}

/** Rules are not written with a rank that they refuse in every call. */
function usesEveryRank({ ranks }: ElementwiseRules, admitted: readonly Case[]): boolean {
  return ranks.every((each, position) =>
    each.every((rank) => admitted.some((slots) => slots[position]?.shape.length === rank)),
  );
}

/** The function's value for single elements. If its simplest form takes arrays, they are wrapped, and the value unwrapped. */
async function scalarCall(
  subject: Subject,
  { items, form }: Simplest,
  elements: readonly Element[],
): Promise<Snapshot | undefined> {
  const args = squareCase(items, form, 1).map(({ item, shape }, position) =>
    argumentOf(
      item,
      shape,
      shape.reduce<Elements>((inner) => [inner], elements[position] ?? []),
    ),
  );
  const outcome = await subject.call(args);
  let value = outcome.kind === 'returned' ? outcome.value : undefined;
  for (let rank = Math.max(0, ...form); rank > 0; rank--) {
    value = value?.kind === 'array' && value.length === 1 ? value.items[0] : undefined;
  }
  return value;
}

/** Whether a list of items gives one promise, of what each item's promise holds. */
async function givesBatch(
  subject: Subject,
  slots: Case,
  onElements: (...elements: Element[]) => Deferred,
): Promise<boolean> {
  const success = await subject.success(slots);
  const [first, ...others] = success?.args ?? [];
  if (success?.value.kind !== 'promise' || !first) return false;
  if (!Array.isArray(first.elements)) return true;

  const expected: Snapshot[] = [];
  for (const element of first.elements) {
    const value = Array.isArray(element) ? undefined : await onElements(element, ...others)();
    if (value?.kind !== 'promise') return false;
    expected.push(value.value);
  }
  return matches(success.value.value, expected);
}
