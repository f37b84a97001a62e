import { type Definition, patternAt, takes } from '../method.js';
import type { Pattern } from '../patterns/pattern.js';
import { isAtOrBelow, type MayBeAtOrBelow } from './specificity.js';

/** Whether each pattern of `a` is at or below the one of `b` in the same place. */
export function isMethodAtOrBelow(a: Definition, b: Definition): boolean {
  const takesEveryCount = a.others ? b.others !== undefined : takes(b, a.fixed.length);
  if (!takesEveryCount) return false;
  // Two lists that end in `rest` are compared up to the later of those.
  const places = a.others ? Math.max(a.patterns.length, b.patterns.length) : a.patterns.length;
  for (let index = 0; index < places; index++) {
    if (!isAtOrBelow(patternAt(a, index)!, patternAt(b, index)!)) return false;
  }
  return true;
}

/** Whether `a` wins over `b`. Of two lists that differ only in where `rest` starts, the longer does. */
export function beats(a: Definition, b: Definition): boolean {
  return isMethodAtOrBelow(a, b) && (a.fixed.length > b.fixed.length || !isMethodAtOrBelow(b, a));
}

/** Twin of {@link isMethodAtOrBelow}, on the patterns of two methods that both match a call. */
export type MayBeMethodAtOrBelow<As, Bs> = As extends [Pattern<'rest', [infer A]>]
  ? Bs extends [Pattern<'rest', [infer B]>]
    ? MayBeAtOrBelow<A, B>
    : Bs extends [infer B, ...infer OtherBs]
      ? MayBeAtOrBelow<A, B> extends true
        ? MayBeMethodAtOrBelow<As, OtherBs>
        : false
      : false
  : As extends [infer A, ...infer OtherAs]
    ? Bs extends [Pattern<'rest', [infer B]>]
      ? MayBeAtOrBelow<A, B> extends true
        ? MayBeMethodAtOrBelow<OtherAs, Bs>
        : false
      : Bs extends [infer B, ...infer OtherBs]
        ? MayBeAtOrBelow<A, B> extends true
          ? MayBeMethodAtOrBelow<OtherAs, OtherBs>
          : false
        : false
    : true;
