// The only faults that are let pass: those that the manual lists as limits of the laws. The generator keeps clear of
// the rest of that list: it hides no trait or keyed collection behind a type, and gives equal lengths equal names.
import type { Operand } from './draft.js';
import { typed } from './fixtures.js';
import type { FaultKind } from './judge.js';
import type { Program } from './programs.js';
import { depthsOf, type Rows, type Value } from './values.js';

/** The name of the limit that excuses this kind of fault in this program, if one does. */
export function excusedBy(program: Program, kind: FaultKind, detail: string): string | undefined {
  if (kind === 'accepted, though it must fail' && isTooDeepForOptionalCell(program, detail)) {
    return 'under a ? axis, the rank of a whole argument is checked at run time';
  }
  if (kind === 'the callback got what its type rules out' && hidesWrongItems(program)) {
    return 'declared types are taken at their word';
  }
  const isUntrue = kind === 'the value does not belong to its type' || kind === 'rejected, though it runs';
  const isLax = kind === 'inexact for literal input' || kind === 'accepted, though it must fail';
  if ((isUntrue && trustsHiddenRank(program)) || (isLax && hasUnseenAxes(program, kind))) {
    return 'an empty container has no depth at run time';
  }
  const isTooDeep = program.draft.operands.some(({ value }) => Math.max(...depthsOf(value)) > 8);
  return isLax && isTooDeep ? 'the types follow eight levels' : undefined;
}

function isTooDeepForOptionalCell({ draft }: Program, message: string): boolean {
  const position = /^cannot apply '[^']*\?.*argument (\d) needs fewer axes$/.exec(message)?.[1];
  const value = draft.operands[Number(position) - 1]?.value;
  return value?.kind === 'wrapper' && !value.rank;
}

function hidesWrongItems({ draft }: Program): boolean {
  return draft.mayBeIllTyped && draft.drawn.has('any');
}

/** Whether the call's type rests on the declared rank of an empty container, which the run cannot see. */
function trustsHiddenRank({ call: { trustsRank }, draft: { operands, drawn } }: Program): boolean {
  if (trustsRank === 'never') return false;
  const hasEmptyView = operands.some(({ value }) => value.kind === 'view' && value.shape.includes(0));
  if (trustsRank === 'opened' && hasEmptyView && drawn.has('asContainer')) return true;
  // An empty `number[]` is declared as what `isRow` makes an item, but reads as an axis.
  if (trustsRank === 'opened' || drawn.has('isRow')) {
    return operands.some((operand) => declaredEmpties(operand, trustsRank === 'opened').length > 0);
  }
  // The `into` option needs the rank as much as another argument does.
  const hasCompany = operands.filter(({ value }) => value.kind !== 'item').length > 1 || drawn.has('into');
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
    if (part.rows.length === 0) return hasEntryType || part.holder in typed ? [part] : [];
    return part.rows.flatMap((row) => find(row, hasEntryType || part.holder !== 'array'));
  }
  return find(value, type !== undefined);
}

/** Whether a call has axes below an empty one, whose lengths no row shows: a wrapper, a view or a core states them. */
function hasUnseenAxes({ call, draft }: Program, kind: FaultKind): boolean {
  const isOpened = call.trustsRank === 'opened';
  const hasEmpty = draft.operands.some(({ value }) => holdsEmptyRow(value));
  if (kind === 'inexact for literal input' && call.keepsHiddenLength && hasEmpty) return true;

  function find(part: Value, owed: number): boolean {
    if (part.kind === 'item') return false;
    if (part.kind === 'wrapper') return find(part.inner, Math.max(owed, (part.rank ?? 0) + Number(isOpened)));
    if (part.kind === 'view') return isOpened && part.shape.includes(0);
    return part.rows.length === 0 ? owed > 1 : part.rows.some((row) => find(row, owed - 1));
  }
  return (isOpened || kind === 'accepted, though it must fail') && draft.operands.some(({ value }) => find(value, 0));
}

function holdsEmptyRow(value: Value): boolean {
  if (value.kind === 'wrapper') return holdsEmptyRow(value.inner);
  if (value.kind === 'view') return value.shape.includes(0);
  return value.kind === 'rows' && (value.rows.length === 0 || value.rows.some(holdsEmptyRow));
}
