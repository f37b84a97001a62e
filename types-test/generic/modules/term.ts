/** What the items of a value are known to be. */
export type Element = 'number' | 'string' | 'item' | 'unknown';

/** An expression, with what the constraints say of it. That is enough to use it only in calls that may succeed. */
export interface Term {
  source: string;
  element: Element;
  /** The least and the most axes that it may have. */
  least: number;
  most: number;
}

const ELEMENT_TYPES: Record<Element, string> = { number: 'number', string: 'string', item: 'Item', unknown: 'unknown' };

/** A result that may have more axes than this need only be of unknown rank. */
export const MOST_AXES = 3;

/** The type that a generic function must be able to use a term as. */
export function usableType({ element, least, most }: Term): string {
  const type = ELEMENT_TYPES[element];
  if (most > MOST_AXES) return `R.ReadonlyNestedArray<${type}>`;
  // Rows of one array may differ in depth.
  let nested = type;
  for (let axis = most - 1; axis >= 0; axis--) nested = `${axis < least ? '' : `${type} | `}readonly (${nested})[]`;
  return nested;
}

/** A statement that reaches through the axes that a term is sure to have, by their methods, and uses what it finds there. */
export function useThroughMethods(term: Term): string {
  const { source, least, most } = term;
  if (least === 0) return `const _${source}: ${usableType(term)} = ${source};`;
  const entry = `${source}_`;
  return `${source}.forEach((${entry}) => { ${useThroughMethods({ ...term, source: entry, least: least - 1, most: most - 1 })} });`;
}

/** A term that is one of two. */
export function eitherOf(source: string, a: Term, b: Term): Term {
  const element = a.element === b.element ? a.element : 'unknown';
  return { source, element, least: Math.min(a.least, b.least), most: Math.max(a.most, b.most) };
}
