// What a signature such as `(n?,k),(k,m?)->(n?,m?)` says about ranks.
import { absentAxes, present } from '../../../algebra/signature/bind.js';
import { parseSignature } from '../../../algebra/signature/parse.js';
import type { CoreAxis, Signature } from '../../../algebra/signature/parsed-signature.js';
import { ShapeError } from '../../../errors.js';
import { type Site, Unwritable } from '../site.js';
import type { Part } from '../types/part.js';
import { valueOf } from './rules.js';

/** The signature that a type argument holds. */
export function signatureIn(site: Site, part: Part): Signature {
  try {
    return parseSignature(String(valueOf(site, part, 'the signature')));
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    throw new Unwritable(site.scope, 'a malformed signature', error.message);
  }
}

/** The lowest rank of a cell with these axes. */
export function leastRank(core: readonly CoreAxis[]): number {
  return core.filter(({ optional }) => !optional).length;
}

/** How a call divides its ranks. */
export interface Split {
  /** The axes that are looped over. */
  outer: number;
  /** The rank of one cell of each output. */
  cells: number[];
}

/** Applies a signature to one rank for each input; `undefined` if one is too low. */
export function splitRanks(signature: Signature, ranks: readonly number[]): Split | undefined {
  const absent = absentAxes(signature, ranks);
  const outer = signature.inputs.map((core, index) => ranks[index]! - present(core, absent).length);
  if (outer.some((rank) => rank < 0)) return undefined;
  return { outer: Math.max(0, ...outer), cells: signature.outputs.map((core) => present(core, absent).length) };
}
