import { InputError, quoted } from '../input-error.js';
import { LOAD_MILLISECONDS } from '../limits.js';
import { Child } from './child-process.js';
import type { Answer, Export, Outcome, Request, Samples, Sources } from './protocol.js';

/**
 * The user's module, loaded in another process. Whatever a call does there, the command goes on: a process that stops
 * is replaced. It guards against accidents, not against malice. Await each request before the next.
 */
export class Sandbox {
  samples: Samples = new Map();
  isCommonJs: boolean = false;

  readonly #sources: Sources;
  readonly #milliseconds: number;
  #child: Child | undefined;
  #hasCalled = false;

  private constructor(sources: Sources, milliseconds: number) {
    this.#sources = sources;
    this.#milliseconds = milliseconds;
  }

  /** Loads the module and the samples, and lends the sandbox. Each call has so many milliseconds. */
  static async use<Result>(
    sources: Sources,
    milliseconds: number,
    work: (sandbox: Sandbox) => Promise<Result>,
  ): Promise<Result> {
    const sandbox = new Sandbox(sources, milliseconds);
    try {
      await sandbox.#start();
      return await work(sandbox);
    } finally {
      await sandbox.#child?.close();
    }
  }

  /** The function that has a name or a path, if the module has it. */
  find(name: string | readonly string[]): Promise<Export | undefined> {
    return this.#read({ name: 'find', args: [name] });
  }

  /** The names of the module's functions. */
  list(): Promise<string[]> {
    return this.#read({ name: 'list', args: [] });
  }

  /** Calls a function on fresh copies of the arguments. */
  async call(path: readonly string[], args: readonly unknown[]): Promise<Outcome> {
    const child = this.#child ?? (await this.#start());
    const wasFresh = !this.#hasCalled;
    this.#hasCalled = true;
    const reply = await child.ask({ name: 'call', args: [path, args] }, this.#milliseconds);
    if ('value' in reply) return reply.value;

    this.#child = undefined;
    // A timer or a leak of an earlier call may be to blame, so only an end in a fresh process counts.
    return reply.cause === 'end' && !wasFresh ? this.call(path, args) : { kind: 'stopped', reason: reply.reason };
  }

  async #start(): Promise<Child> {
    const child = (this.#child = new Child());
    this.#hasCalled = false;
    const loaded = await this.#read({ name: 'load', args: [this.#sources] });
    if ('fault' in loaded) throw new InputError(loaded.fault);
    this.samples = loaded.samples;
    this.isCommonJs = loaded.isCommonJs;
    return child;
  }

  /** A request that calls none of the module's functions. */
  async #read<Name extends 'load' | 'find' | 'list'>(request: Request<Name>): Promise<Answer<Name>> {
    const child = this.#child ?? (await this.#start());
    const reply = await child.ask(request, Math.max(LOAD_MILLISECONDS, this.#milliseconds));
    if ('value' in reply) return reply.value;

    this.#child = undefined;
    if (this.#hasCalled) return this.#read(request);
    const { module, samples } = this.#sources;
    const loaded = samples === undefined ? quoted(module) : `${quoted(module)} and ${quoted(samples)}`;
    throw new InputError(`loading ${loaded} ${reply.reason}; give a module that only exports its functions`);
  }
}
