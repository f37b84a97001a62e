import { type Argument, type Case, filled, literalCall } from '../calls/call.js';
import { type Fill, FILLS, mixed } from '../calls/fills.js';
import { type Element, type Item, sampleItem } from '../calls/items.js';
import { MAX_INFER_CALLS, MAX_INFER_STOPS } from '../limits.js';
import { distinct } from '../lists.js';
import type { Export, Outcome } from '../sandbox/protocol.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import { sourceParameters, usualName } from './parameter-names.js';
import { isSound } from './values.js';

/** A call that gave a sound value. */
export interface Success {
  args: Argument[];
  value: Snapshot;
}

/** Numbers with several decimals in the first argument, so that rounding shows. */
const decimals: Fill = (index, shape, position) => mixed(index, shape, position) + (position === 0 ? 0.375 : 0);

/** Negative numbers there, so that a sign shows. */
const negatives: Fill = (index, shape, position) => mixed(index, shape, position) * (position === 0 ? -1 : 1);

/** A function that is being studied. No call of it is made twice. */
export class Subject {
  readonly name: string;
  readonly path: readonly string[];
  /** The parameters that its source names, and whether it may take more. */
  readonly parameterNames: readonly string[];
  readonly isOpen: boolean;
  /** The items of its sample, if it has one. */
  readonly sample: readonly Item[] | undefined;

  readonly #sandbox: Sandbox;
  readonly #outcomes = new Map<string, Outcome>();
  readonly #stoppingForms = new Set<string>();
  #stops = 0;

  constructor(name: string, { path, source, arity }: Export, sandbox: Sandbox) {
    this.name = name;
    this.path = path;
    ({ names: this.parameterNames, isOpen: this.isOpen } = sourceParameters(source, arity));
    this.sample = sandbox.samples.get(name)?.map((snapshot, position) => sampleItem(name, position, snapshot));
    this.#sandbox = sandbox;
  }

  /** A name for each of so many parameters. */
  namesFor(arity: number): string[] {
    const names = Array.from({ length: arity }, (_, position) => this.parameterNames[position] ?? usualName(position));
    return new Set(names).size === arity ? names : names.map((_, position) => usualName(position));
  }

  /** Calls it. Past the caps, a call that was not yet made counts as one that stops. */
  async call(args: readonly Element[]): Promise<Outcome> {
    const key = literalCall('', args);
    const known = this.#outcomes.get(key);
    if (known) return known;
    if (this.#stops >= MAX_INFER_STOPS || this.#outcomes.size >= MAX_INFER_CALLS) {
      return { kind: 'stopped', reason: 'was not made' };
    }
    const outcome = await this.#sandbox.call(
      this.path,
      args.map(({ value }) => value),
    );
    if (outcome.kind === 'stopped') this.#stops++;
    this.#outcomes.set(key, outcome);
    return outcome;
  }

  /** Each way to fill a case. An array of one sample throughout would tell little, so that comes last. */
  fillings(slots: Case): Argument[][] {
    const fills = this.sample ? [...FILLS.slice(1), mixed] : [...FILLS, decimals, negatives];
    return distinct(
      fills.map((fill) => filled(slots, fill)),
      (args) => literalCall('', args),
    );
  }

  /** The calls of a case that return, with one filling after another. They end at one that stops. */
  async *returns(slots: Case): AsyncGenerator<Success> {
    const form = JSON.stringify(slots.map(({ item, shape }) => [item.type, shape.length]));
    const hasEqualLengths = new Set(slots.flatMap(({ shape }) => shape)).size === 1;
    for (const [index, args] of this.#stoppingForms.has(form) ? [] : this.fillings(slots).entries()) {
      const outcome = await this.call(args);
      if (outcome.kind === 'returned') yield { args, value: outcome.value };
      if (outcome.kind !== 'stopped') continue;
      // A stop is dear. If neither the lengths nor odd elements can be its cause, the form is not tried again.
      if (hasEqualLengths && index === 0) this.#stoppingForms.add(form);
      return;
    }
  }

  /** The first call of a case that gives a sound value. */
  async success(slots: Case): Promise<Success | undefined> {
    for await (const call of this.returns(slots)) if (isSound(call.value)) return call;
    return undefined;
  }
}
