// The types of rankwise that stand for an item at several ranks. Written out, they keep the plain arrays.
import { readonlyArrays, union } from '../text/type-text.js';
import type { HelperName } from './helpers.js';

/** What one such type takes. Its first type argument is the item. */
export interface Container {
  lowest: number;
  /** The highest rank, or where to find it. */
  highest: number | 'second argument' | 'any';
  /** Whether it also admits containers that are not plain arrays, such as a `Set`. */
  admitsOthers: boolean;
  isMutable?: true;
}

/** Each such type, by its public name. */
export const CONTAINERS: ReadonlyMap<string | undefined, Container> = new Map<string, Container>([
  ['OneOrMany', { lowest: 0, highest: 1, admitsOthers: true }],
  ['UpToRank', { lowest: 0, highest: 'second argument', admitsOthers: true }],
  ['Nested', { lowest: 0, highest: 'any', admitsOthers: true }],
  ['Collection', { lowest: 1, highest: 1, admitsOthers: true }],
  ['AnyContainer', { lowest: 1, highest: 1, admitsOthers: true }],
  ['ArraysUpTo', { lowest: 0, highest: 'second argument', admitsOthers: false }],
  ['NestedArray', { lowest: 0, highest: 'any', admitsOthers: false, isMutable: true }],
  ['ReadonlyNestedArray', { lowest: 0, highest: 'any', admitsOthers: false }],
]);

/** The whole numbers from one to another. */
export function ranksBetween(lowest: number, highest: number): number[] {
  return Array.from({ length: highest - lowest + 1 }, (_, index) => lowest + index);
}

/** The ranks of a container whose second type argument is written so; `undefined` if there is no highest. */
export function ranksOf({ lowest, highest }: Container, second: string | undefined): number[] | undefined {
  const last = highest === 'second argument' ? Number(second) : highest;
  return typeof last === 'number' && Number.isInteger(last) ? ranksBetween(lowest, last) : undefined;
}

/** A container with these type arguments, written out. */
export function writeContainer(
  container: Container,
  [item = 'unknown', second]: readonly string[],
  helper: (name: HelperName) => string,
): string {
  const ranks = ranksOf(container, second);
  if (ranks) return union(ranks.map((rank) => readonlyArrays(item, rank)));
  return `${helper(container.isMutable ? 'DeepArray' : 'ReadonlyDeepArray')}<${item}>`;
}
