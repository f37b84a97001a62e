import { type FormatShape, formatShape, type Shape } from '../../core.js';
import type { Reject } from './faults.js';

/**
 * Deals the axes of `S` to the terms of a pattern: a length for each term and a shape for `'...'`. If the rank does not
 * fit, it gives the reason instead.
 */
export type AssignAxes<S extends unknown[], Terms extends unknown[]> =
  Deal<S, Terms, number> extends infer Axes
    ? Axes extends false
      ? `expected rank ${RankOfTerms<Terms>}, not ${FormatShape<S>}`
      : Axes
    : never;

/** Whether a pattern is sure to deal all its axes from the end. */
export type StartsWithEllipsis<Pattern> = Pattern extends `${' ' | '\t' | '\n' | '\r'}${infer Rest}`
  ? StartsWithEllipsis<Rest>
  : Pattern extends `${'...' | 'Ellipsis'}${string}`
    ? true
    : false;

type RankOfTerms<Terms extends unknown[]> = '...' extends Terms[number]
  ? Terms extends [unknown, ...infer AllButOne]
    ? `${AllButOne['length']} or more`
    : never
  : Terms['length'];

/**
 * One item for each term, or `false` if the count cannot fit. It works from whichever end of `Items` is known, and a term
 * that falls in the unknown part gets `Unknown`.
 */
export type Deal<Items, Terms, Unknown, Head extends unknown[] = [], Tail extends unknown[] = []> = Terms extends [
  infer Term,
  ...infer Later,
]
  ? Term extends '...'
    ? DealFromEnd<Items, Later, Unknown, Head, Tail>
    : Items extends readonly [infer First, ...infer Rest]
      ? Deal<Rest, Later, Unknown, [...Head, First], Tail>
      : Items extends readonly []
        ? false
        : [Items, Terms] extends [readonly [...infer Initial, infer Last], [...infer Earlier, infer LastTerm]]
          ? LastTerm extends '...'
            ? Deal<WithoutUnknownFirst<Items>, Later, Unknown, [...Head, Unknown], Tail>
            : Deal<Initial, Earlier, Unknown, Head, [Last, ...Tail]>
          : Deal<Items, Later, Unknown, [...Head, Unknown], Tail>
  : [] extends Items
    ? [...Head, ...Tail]
    : false;

/** Deals to the terms after `'...'`, which then takes what is left. */
type DealFromEnd<Items, Terms, Unknown, Head extends unknown[], Tail extends unknown[]> = Terms extends [
  ...infer Earlier,
  unknown,
]
  ? Items extends readonly [...infer Initial, infer Last]
    ? DealFromEnd<Initial, Earlier, Unknown, Head, [Last, ...Tail]>
    : Items extends readonly []
      ? false
      : DealFromEnd<WithoutUnknownLast<Items>, Earlier, Unknown, Head, [Unknown, ...Tail]>
  : [...Head, Items, ...Tail];

// The unknown part of a shape may be empty, so taking an axis from it may take the known axis next to it.
type WithoutUnknownFirst<S> = S extends readonly [...infer Initial extends [...unknown[], unknown], infer Last]
  ? [...WithoutUnknownFirst<Initial>, Last]
  : number[];

type WithoutUnknownLast<S> = S extends readonly [infer First, ...infer Rest extends [unknown, ...unknown[]]]
  ? [First, ...WithoutUnknownLast<Rest>]
  : number[];

/** Twin of {@link AssignAxes}. The axes of `'...'` come apart, and a 1 holds their place among the lengths. */
export function assignAxes(shape: Shape, terms: readonly unknown[], reject: Reject): [lengths: number[], rest: Shape] {
  const ellipsis = terms.indexOf('...');
  if (ellipsis < 0) {
    if (shape.length !== terms.length) reject(`expected rank ${terms.length}, not ${formatShape(shape)}`);
    return [[...shape], []];
  }
  const leastRank = terms.length - 1;
  if (shape.length < leastRank) reject(`expected rank ${leastRank} or more, not ${formatShape(shape)}`);
  const end = ellipsis + shape.length - leastRank;
  return [[...shape.slice(0, ellipsis), 1, ...shape.slice(end)], shape.slice(ellipsis, end)];
}
