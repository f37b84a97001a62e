// The process that makes the calls. It answers one request at a time, and the command kills it when it is done.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { types } from 'node:util';
import { Worker } from 'node:worker_threads';
import { InputError } from '../input-error.js';
import { functionNames, methodAt, pathOf } from './exports.js';
import { type Loaded, loadModule, loadSamples } from './load.js';
import type { Request, SampleReference, Service } from './protocol.js';
import { type Snapshot, takeSnapshot } from './snapshot.js';
import { describeThrown } from './thrown.js';

let loaded: Loaded = { exports: undefined, isCommonJs: false };
let samples = new Map<string, unknown[]>();

const service: Service = {
  async load(sources) {
    try {
      loaded = await loadModule(sources.module);
      if (sources.samples !== undefined) samples = await loadSamples(sources.samples);
    } catch (error) {
      return { fault: error instanceof InputError ? error.message : `loading threw ${describeThrown(error)}` };
    }
    const snapshots = new Map<string, Snapshot[]>();
    for (const [name, args] of samples) snapshots.set(name, await Promise.all(Array.from(args, readSample)));
    return { samples: snapshots, isCommonJs: loaded.isCommonJs };
  },

  async find(name) {
    const path = typeof name === 'string' ? pathOf(loaded, name) : [...name];
    const fn = path && methodAt(loaded, path)?.fn;
    return fn && { path, arity: Number(fn.length), source: Function.prototype.toString.call(fn) };
  },

  list: async () => functionNames(loaded),

  async call(path, args) {
    try {
      const method = methodAt(loaded, path);
      if (!method) throw new TypeError(`${path.join('.')} is no longer a function`);
      const value = await takeSnapshot(Reflect.apply(method.fn, method.owner, args.map(withSamples)));
      return { kind: 'returned', value };
    } catch (error) {
      return { kind: 'threw', error: describeThrown(error) };
    } finally {
      // What the call left to run at once counts as part of it.
      await nextTurn();
    }
  },
};

function readSample(argument: unknown): Promise<Snapshot> {
  return takeSnapshot(argument).catch(() => ({ kind: 'unread' }));
}

/** An argument, with a copy of the sample in place of each reference to one. */
function withSamples(argument: unknown): unknown {
  if (Array.isArray(argument)) return argument.map(withSamples);
  const reference: Partial<SampleReference> = Object(argument);
  if (!reference['rankwise sample']) return argument;
  const [name, position] = reference['rankwise sample'];
  return copied(samples.get(name)?.[position]);
}

/** A copy that a call may change. An instance of the library's own class cannot be copied, so it is shared. */
function copied(value: unknown, copies: Map<object, object> = new Map()): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (types.isTypedArray(value)) return Reflect.apply(Object.getPrototypeOf(Int8Array.prototype).slice, value, []);
  const builtIn = [Date, Map, Set].find((each) => each === value.constructor);
  if (builtIn) return Reflect.construct(builtIn, [value]);
  if (![Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value))) return value;
  if (copies.has(value)) return copies.get(value);

  const copy = Array.isArray(value) ? [...value] : { ...value };
  copies.set(value, copy);
  for (const [name, member] of Object.entries(copy)) Reflect.set(copy, name, copied(member, copies));
  return copy;
}

/** Makes `Math.random` give the same numbers in every run: Park and Miller's generator. */
function seedRandom(): void {
  const modulus = 2 ** 31 - 1;
  let state = 123_456_789;
  Math.random = () => (state = (state * 48_271) % modulus) / modulus;
}

// The user's code must not take this process for its own worker, and write to the command.
const send = process.send?.bind(process);
delete process.send;

// An error that nothing awaits belongs to no call.
process.on('unhandledRejection', () => {});
process.on('uncaughtException', () => {});
seedRandom();
new Worker(new URL('watchdog.js', import.meta.url), { workerData: Number(process.argv.pop()), execArgv: [] }).unref();

process.on('message', ({ name, args }: Request) => {
  const answer: Promise<unknown> = Reflect.apply(service[name], service, args);
  void answer.then((value) => send?.({ value }));
});
