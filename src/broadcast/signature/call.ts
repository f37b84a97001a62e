import type { BoundLengths } from '../../algebra/signature/bind.js';
import type { Signature } from '../../algebra/signature/parsed-signature.js';
import type { Runner } from '../engine/runner.js';
import type { SignatureOptions } from '../options.js';

/** What the steps of one call share. `bound` grows as they go. */
export interface Call {
  readonly signature: Signature;
  readonly options: SignatureOptions;
  readonly absent: ReadonlySet<string>;
  readonly bound: BoundLengths;
  readonly runner: Runner;
}
