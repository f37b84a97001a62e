// The only faults that are let pass: those that the manual lists as limits of the laws. The generator keeps clear of
// the rest of that list: it hides no trait or keyed collection behind a type, and gives equal lengths equal names.
import type { Operand } from './draft.js';
import type { FaultKind } from './judge.js';
import type { Program } from './programs.js';
import type { Value } from './values.js';

/** The name of the limit that excuses this kind of fault in this program, if one does. */
export function excusedBy({ call, draft, source }: Program, kind: FaultKind): string | undefined {
  if (kind === 'the callback got what its type rules out' && draft.mayBeIllTyped && /\bany\b/.test(source)) {
    return 'declared types are taken at their word';
  }
  const withAxes = draft.operands.filter(({ value }) => value.kind !== 'item');
  const trustsRank = call.trustsRank === 'always' || (call.trustsRank === 'inCompany' && withAxes.length > 1);
  const followsFromRank = kind === 'the value does not belong to its type' || kind === 'rejected, though it runs';
  if (trustsRank && followsFromRank && draft.operands.some(hidesDepth)) {
    return 'an empty container has no depth at run time';
  }
  return undefined;
}

/** Whether an operand holds an empty container whose type has more axes, and which no wrapper gives its rank. */
function hidesDepth({ value, type }: Operand): boolean {
  // Without a declared type, the rows of a `Set` or the like are inferred together, so an empty one takes on their depth.
  function hides(part: Value, isTyped: boolean): boolean {
    if (part.kind !== 'rows') return false;
    if (part.rows.length === 0) return isTyped && (part.rank > 1 || type === undefined);
    return part.rows.some((row) => hides(row, isTyped || part.holder !== 'array'));
  }
  return hides(value, type !== undefined);
}
