// An annotation hands its rules to the types of `lift` among the options, under `'~rules'`. So its results need no public
// names of their own: for a generic caller they are a `BroadcastResult` or a `SignatureResult` too.
import type { Align } from '../../algebra/operations/broadcast-shape.js';
import type { RanksIn } from '../../forms/ranks-in.js';

/** Options that carry `Rules`. */
// Without a real option, they would not be accepted for `BroadcastOptions` in a caller's declaration file.
export type Ruled<Rules> = [Rules] extends [unknown]
  ? { align: Rules extends { align: infer Given extends Align } ? Given : 'trailing'; '~rules': Rules }
  : never;

/** The rules that options carry. */
export type RulesIn<Options> = Options extends { '~rules': infer Rules } ? Rules : {};

/** The ranks that the argument at `Index` may have under these options; `number` if any. */
// The bound of the `infer` sees the constraint of generic options.
export type RanksAt<Options, Index> = [[Options]] extends [[infer _ extends object & { '~rules'?: undefined }]]
  ? number
  : Options extends { '~rules': { ranks: infer Ranks } }
    ? RanksIn<Ranks, Index>
    : number;
