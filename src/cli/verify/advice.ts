// Looks for the rules that would make an annotation true: they refuse every call that failed, and the fewest others.
import type { Case } from '../calls/call.js';
import {
  elementwiseRuleTexts,
  elementwiseShape,
  RANK_RANGES,
  rankChoices,
  rankRuleText,
  STRETCHINGS,
} from '../calls/rules.js';
import type { RuledAnnotation } from '../declarations/annotations.js';
import { product } from '../lists.js';
import type { Finding } from './findings.js';

interface Remedy {
  rules: string[];
  admits: (slots: Case) => boolean;
}

/** The line that names those rules, if there are any. */
export function adviceFor(
  annotation: RuledAnnotation | undefined,
  findings: readonly Finding[],
  returned: readonly Case[],
): string[] {
  const failed = findings.flatMap(({ cases }) => cases);
  if (annotation === undefined || failed.length === 0) return [];
  const passed = returned.filter((slots) => !failed.includes(slots));
  const arity = Math.max(...[...failed, ...passed].map(({ length }) => length));

  // Ranks that no argument in some place can have would take that parameter away.
  const keepsParameters = ({ admits }: Remedy): boolean =>
    passed.some((slots) => slots.length === arity && admits(slots));
  const remedies =
    annotation === 'Elementwise' ? elementwiseRemedies(arity).filter(keepsParameters) : reductionRemedies();

  const [best] = remedies
    .filter((remedy) => remedy.rules.length > 0 && !failed.some((slots) => remedy.admits(slots)))
    .map(({ rules, admits }) => ({ rules, kept: passed.filter((slots) => hasArray(slots) && admits(slots)).length }))
    .filter(({ kept }) => kept > 0)
    .sort((one, other) => other.kept - one.kept || one.rules.length - other.rules.length);
  if (!best) return [];
  const [noun, verb] = best.rules.length === 1 ? ['rule', 'refuses'] : ['rules', 'refuse'];
  return [`The ${noun} { ${best.rules.join('; ')} } ${verb} these calls.`];
}

function hasArray(slots: Case): boolean {
  return slots.some(({ shape }) => shape.length > 0);
}

function elementwiseRemedies(arity: number): Remedy[] {
  return rankChoices(arity).flatMap((ranks) =>
    STRETCHINGS.map((stretching) => ({
      rules: elementwiseRuleTexts({ ...stretching, ranks }),
      admits(slots: Case) {
        const shapes = slots.map(({ shape }) => shape);
        // A call to which another alignment gives another type is, for this purpose, not the call that failed.
        const [own, usual] = [stretching.align, 'trailing' as const].map((align) =>
          elementwiseShape({ ...stretching, align, ranks }, shapes),
        );
        return own !== undefined && own.join() === usual?.join();
      },
    })),
  );
}

function reductionRemedies(): Remedy[] {
  const ofRanks = RANK_RANGES.map((ranks): Remedy => ({
    rules: rankRuleText(ranks),
    admits: ([values]) => values !== undefined && ranks.includes(values.shape.length),
  }));
  const ofAxes: Remedy[] = [
    { rules: [], admits: () => true },
    { rules: ['negativeAxes: false'], admits: (slots) => slots.every(({ item }) => (item.axis ?? 0) >= 0) },
    { rules: ['keepDims: false'], admits: ({ length }) => length <= 2 },
    { rules: ['axis: false'], admits: ({ length }) => length === 1 },
  ];
  return product([ofRanks, ofAxes]).map((parts) => ({
    rules: parts.flatMap(({ rules }) => rules),
    admits: (slots) => parts.every((part) => part.admits(slots)),
  }));
}
