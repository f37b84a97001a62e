// Results that a generic function can declare in terms of its own type parameters, and not only of their constraints.
import type { Element } from './term.js';

/** A type, and an expression that must compile as one. */
export type Claim = readonly [type: string, source: string];

/** For a `name` that is one `Item` or a list of them. */
export function itemClaims(name: string, Item: string): Claim[] {
  return [
    [`${Item}[]`, `[...toArray(${name})]`],
    [`${Item}[]`, `flattenDeep(${name}).slice()`],
    [`readonly (readonly ${Item}[])[]`, `toMatrix(${name})`],
    [`${Item} | readonly ${Item}[]`, `withBatch(${name}, (batch: ${Item}[]) => batch)`],
    [`${Item} | readonly ${Item}[]`, `broadcast([${name}], (p: ${Item}): ${Item} => p)`],
  ];
}

const IN_SAME_FORM: Record<Element, string[]> = {
  number: ['double($a)', 'add(1, double($a))', 'broadcast([$a, 2], (p, q) => p * q)'],
  string: ['letters($a)', 'double(letters($a))'],
  item: ['id($a)', 'add(id($a), 1)'],
  unknown: ['broadcast([$a], () => 1)'],
};

/** For a `name` whose type is the bare `T`, with at most so many axes. */
export function sameFormClaims(name: string, T: string, element: Element, most: number): Claim[] {
  const batches = most <= 1 ? ['withBatch($a, (batch) => Array.from(batch, () => 1))'] : [];
  return [...IN_SAME_FORM[element], ...batches].map((text) => [`R.SameForm<${T}, number>`, text.replace('$a', name)]);
}

/** For a `name` that holds `T`s below these axes. With their number stated, each `T` is an item, whatever its constraint. */
export function wrapperClaims(name: string, T: string, [least, most]: readonly [number, number]): Claim[] {
  if (least !== most) return [];
  const wrapped = `asContainer(${name}, ${most})`;
  const nested = `${T}${'[]'.repeat(most)}`;
  return [
    [nested, `transpose(${wrapped})`],
    [nested, `lift((p: ${T}): ${T} => p)(${wrapped})`],
    [nested, `broadcast([${wrapped}], (p) => p)`],
    [`${T}[]`, `flattenDeep(${wrapped})`],
    [`readonly (readonly ${T}[])[]`, `toMatrix(${wrapped})`],
  ];
}
