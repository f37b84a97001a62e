// The only faults that are let pass: those that the manual lists as limits of the laws. The generator keeps clear of
// the rest of that list: it hides no trait or keyed collection behind a type, and gives equal lengths equal names.
import type { Operand } from './draft.js';
import type { FaultKind } from './judge.js';
import type { Program } from './programs.js';
import type { Rows, Value } from './values.js';

/** The name of the limit that excuses this kind of fault in this program, if one does. */
export function excusedBy(program: Program, kind: FaultKind): string | undefined {
  if (kind === 'the callback got what its type rules out' && hidesWrongItems(program)) {
    return 'declared types are taken at their word';
  }
  const isUntrue = kind === 'the value does not belong to its type' || kind === 'rejected, though it runs';
  const isLax = kind === 'inexact for literal input' || kind === 'accepted, though it must fail';
  if ((isUntrue && trustsHiddenRank(program)) || (isLax && leavesAxesUnseen(program, kind))) {
    return 'an empty container has no depth at run time';
  }
  return undefined;
}

function hidesWrongItems({ draft }: Program): boolean {
  return draft.mayBeIllTyped && draft.operands.some(({ type = '' }) => /\bany\b/.test(type));
}

/** Whether the call's type rests on the declared rank of an empty container, which the run cannot see. */
function trustsHiddenRank({ call: { trustsRank }, draft: { operands }, source }: Program): boolean {
  if (trustsRank === 'never') return false;
  // An empty `number[]` is declared as what `isRow` makes an item, but reads as an axis.
  if (trustsRank === 'opened' || source.includes('isRow')) {
    return operands.some((operand) => declaredEmpties(operand, trustsRank === 'opened').length > 0);
  }
  // The `into` option needs the rank as much as another argument does.
  const hasCompany = operands.filter(({ value }) => value.kind !== 'item').length > 1 || source.includes('into');
  // An inferred type may be as deep as that of any sibling.
  const hidesDepth = (operand: Operand): boolean =>
    declaredEmpties(operand, false).some(({ rank }) => rank > 1 || operand.type === undefined);
  return (trustsRank === 'always' || (trustsRank === 'inCompany' && hasCompany)) && operands.some(hidesDepth);
}

/** The empty containers whose type names entries: all that are declared, and those inferred below a `Set` or the like. */
function declaredEmpties({ value, type }: Operand, entersWrappers: boolean): Rows[] {
  function find(part: Value, hasEntryType: boolean): Rows[] {
    if (part.kind === 'wrapper') return entersWrappers ? find(part.inner, hasEntryType) : [];
    if (part.kind !== 'rows') return [];
    if (part.rows.length === 0) return hasEntryType ? [part] : [];
    return part.rows.flatMap((row) => find(row, hasEntryType || part.holder !== 'array'));
  }
  return find(value, type !== undefined);
}

/**
 * Whether a literal leaves something unsaid: the lengths that a wrapper puts below an empty container, or, under a
 * signature, the depth of an empty row among others that differ.
 */
function leavesAxesUnseen({ call, draft }: Program, kind: FaultKind): boolean {
  return draft.operands.some(({ value }) => {
    const outline = outlineOf(value);
    if (kind === 'accepted, though it must fail' && outline.includes('unseen')) return true;
    return call.trustsRank === 'opened' && outline.includes(0) && outline.includes('ragged');
  });
}

/** The shape of a value; for a ragged one, `'ragged'` and every length in it. */
function outlineOf(value: Value): readonly (number | 'ragged' | 'unseen')[] {
  if (value.kind === 'item') return [];
  if (value.kind === 'view') return value.shape;
  if (value.kind === 'wrapper') {
    const inner = outlineOf(value.inner);
    return [...inner, ...Array<'unseen'>(Math.max((value.rank ?? 0) - inner.length, 0)).fill('unseen')];
  }
  const rows = value.rows.map(outlineOf);
  return new Set(rows.map(String)).size > 1 ? ['ragged', ...rows.flat()] : [rows.length, ...(rows[0] ?? [])];
}
