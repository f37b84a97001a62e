import { type Argument, filled, literalCall } from '../calls/call.js';
import { FILLS, smallScalars } from '../calls/fills.js';
import { distinct } from '../lists.js';
import type { Outcome } from '../sandbox/protocol.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { leavesOf, type Snapshot } from '../sandbox/snapshot.js';

/** The elements that a call was made with in the end, and what came of it. */
export interface Attempt {
  args: Argument[];
  outcome: Outcome;
}

/** Calls one function, and looks for elements that it takes, so that a fault of the elements is not laid on the form. */
export class Caller {
  calls: number = 0;

  readonly #sandbox: Sandbox;
  readonly #path: readonly string[];
  #needsSmallScalars = false;

  constructor(sandbox: Sandbox, path: readonly string[]) {
    this.#sandbox = sandbox;
    this.#path = path;
  }

  /** Makes a call. If it throws, or gives nothing where its type promises something, other elements are tried. */
  async attempt(planned: Argument[], isOfItsType: (outcome: Outcome) => boolean): Promise<Attempt> {
    const isFinal = ({ outcome }: Attempt): boolean =>
      outcome.kind === 'returned' ? !hasNothing(outcome.value) || isOfItsType(outcome) : outcome.kind === 'stopped';

    let best = await this.#first(planned);
    const others = distinct([best.args, ...FILLS.slice(1).map((fill) => filled(planned, fill))], textOf).slice(1);
    for (const args of isFinal(best) ? [] : others) {
      const attempt = await this.#call(args);
      if (isFinal(attempt)) return attempt;
      if (attempt.outcome.kind === 'returned' && best.outcome.kind === 'threw') best = attempt;
    }
    return best;
  }

  /** An index past the end may loop for ever. If smaller scalars cure a stop, they are used from then on. */
  async #first(planned: Argument[]): Promise<Attempt> {
    const small = filled(planned, smallScalars);
    const mayHoldIndex = textOf(small) !== textOf(planned) && planned.some(({ shape }) => shape.length > 0);
    if (mayHoldIndex && this.#needsSmallScalars) return this.#call(small);

    const attempt = await this.#call(planned);
    if (!mayHoldIndex || attempt.outcome.kind !== 'stopped') return attempt;
    const retried = await this.#call(small);
    this.#needsSmallScalars = retried.outcome.kind === 'returned';
    return this.#needsSmallScalars ? retried : attempt;
  }

  async #call(args: Argument[]): Promise<Attempt> {
    this.calls++;
    const values = args.map(({ value }) => value);
    return { args, outcome: await this.#sandbox.call(this.#path, values) };
  }
}

function textOf(args: readonly Argument[]): string {
  return literalCall('', args);
}

function hasNothing(value: Snapshot): boolean {
  return leavesOf(value).some((leaf) => leaf.kind === 'primitive' && leaf.value == null);
}
