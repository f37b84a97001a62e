import type { Site } from '../site.js';
import { arrays, union } from '../text/type-text.js';
import type { Rules } from './rules.js';

/** How a function that loops writes its results: a function of an element and the ranks that the result may have. */
export function resultWriter(site: Site, rules: Rules): (element: string, ranks: readonly number[]) => string {
  const [construct] = rules.part('into')?.type.getNonNullableType().getConstructSignatures() ?? [];
  const packed = construct && site.write({ type: construct.getReturnType() });
  return (element, ranks) =>
    union(ranks.map((rank) => (packed && rank > 0 ? arrays(packed, rank - 1) : arrays(element, rank))));
}
