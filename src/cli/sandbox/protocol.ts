// What the command and the process that makes the calls say to each other.
import type { Snapshot } from './snapshot.js';

/** The module to load, and the module of samples, as the user named them. */
export interface Sources {
  module: string;
  samples: string | undefined;
}

/** The arguments of each sample, by the name of its function. */
export type Samples = ReadonlyMap<string, readonly Snapshot[]>;

/** Stands in a call for an argument of a sample, which may be a function or an instance and so cannot be sent. */
export interface SampleReference {
  'rankwise sample': [name: string, position: number];
}

/** A function that the module has. */
export interface Export {
  /** The properties that lead to it from the module. */
  path: string[];
  /** Its `length`, and its source. */
  arity: number;
  source: string;
}

/** How a call ended. */
export type Outcome =
  { kind: 'returned'; value: Snapshot } | { kind: 'threw'; error: string } | { kind: 'stopped'; reason: string };

/** The requests that the process answers. */
export interface Service {
  load(sources: Sources): Promise<{ fault: string } | { samples: Samples; isCommonJs: boolean }>;
  /** The function that has a name or a path, if there is one. */
  find(name: string | readonly string[]): Promise<Export | undefined>;
  /** The names of the module's functions. */
  list(): Promise<string[]>;
  call(path: readonly string[], args: readonly unknown[]): Promise<Outcome>;
}

/** One request. */
export interface Request<Name extends keyof Service = keyof Service> {
  name: Name;
  args: Parameters<Service[Name]>;
}

/** The answer to a request. */
export type Answer<Name extends keyof Service> = Awaited<ReturnType<Service[Name]>>;
