import { types } from 'node:util';
import { READ } from '../limits.js';
import type { Primitive } from '../source-text.js';

/** A value as data that can leave its process. `unread` stands for a getter, a proxy, or what lies past a cap. */
export type Snapshot =
  | { kind: 'primitive'; value: Primitive }
  | { kind: 'symbol' | 'function' | 'unread' }
  | { kind: 'promise'; value: Snapshot }
  | ArraySnapshot
  | ObjectSnapshot;

/** An array. `items` holds its first items, and `own` its other properties. */
export interface ArraySnapshot {
  kind: 'array';
  length: number;
  items: Snapshot[];
  own: Map<string, Snapshot>;
}

/** Any other object. */
export interface ObjectSnapshot {
  kind: 'object';
  /** Its class, then those that it extends. A plain record has none. */
  classes: string[];
  own: Map<string, Snapshot>;
  /** The names of its other properties. A well-known symbol is written as `@iterator`. */
  inherited: Set<string>;
  /** The items of a set or a typed array, or the keys and then the values of a map. */
  contents: Snapshot[][];
}

const UNREAD: Snapshot = { kind: 'unread' };

/** Reads a value, and awaits each promise in it. Rejects if one of them does. */
export function takeSnapshot(root: unknown): Promise<Snapshot> {
  const ancestors = new Set<object>();
  let budget = READ.values;

  async function read(value: unknown): Promise<Snapshot> {
    budget--;
    if (typeof value === 'symbol') return { kind: 'symbol' };
    if (typeof value === 'function') return { kind: 'function' };
    if (typeof value !== 'object' || value === null) return { kind: 'primitive', value: value as Primitive };
    if (budget < 0 || ancestors.size > READ.levels || ancestors.has(value) || types.isProxy(value)) return UNREAD;

    ancestors.add(value);
    const snapshot = await readObject(value);
    ancestors.delete(value);
    return snapshot;
  }

  async function readObject(value: object): Promise<Snapshot> {
    if (isThenable(value)) return { kind: 'promise', value: await read(await value) };
    const own = await readProperties(value);
    if (Array.isArray(value)) return { kind: 'array', length: value.length, items: await readItems(value), own };

    const contents: Snapshot[][] = [];
    for (const items of contentsOf(value)) contents.push(await readItems(items));
    return { kind: 'object', own, contents, ...ancestry(value) };
  }

  async function readItems(items: Iterable<unknown>): Promise<Snapshot[]> {
    const snapshots: Snapshot[] = [];
    for (const item of items) {
      if (snapshots.length === READ.items) break;
      snapshots.push(await read(item));
    }
    return snapshots;
  }

  async function readProperties(value: object): Promise<Map<string, Snapshot>> {
    const own = new Map<string, Snapshot>();
    for (const name of propertyNames(value)) {
      const property = Object.getOwnPropertyDescriptor(value, name);
      const isRead = property !== undefined && 'value' in property && own.size < READ.items;
      own.set(name, isRead ? await read(property.value) : UNREAD);
    }
    return own;
  }

  return read(root);
}

function isThenable(value: object): value is PromiseLike<unknown> {
  return 'then' in value && typeof value.then === 'function';
}

/** The own names of an object, but for a list's indices. Those of a long list would take too long to pass over. */
function propertyNames(value: object): string[] {
  if (!Array.isArray(value) && !types.isTypedArray(value)) return Object.getOwnPropertyNames(value);
  return value.length > READ.values ? [] : Object.keys(value).filter((name) => !/^\d+$/.test(name));
}

function contentsOf(value: object): Iterable<unknown>[] {
  if (types.isMap(value)) return [value.keys(), value.values()];
  return types.isSet(value) || types.isTypedArray(value) ? [value] : [];
}

function ancestry(value: object): Pick<ObjectSnapshot, 'classes' | 'inherited'> {
  const classes: string[] = [];
  const inherited = new Set<string>();
  if (Symbol.iterator in value) inherited.add('@iterator');
  if (Symbol.asyncIterator in value) inherited.add('@asyncIterator');
  for (let parent = Object.getPrototypeOf(value); parent !== null; parent = Object.getPrototypeOf(parent)) {
    for (const name of Object.getOwnPropertyNames(parent)) inherited.add(name);
    const name: unknown = Object.getOwnPropertyDescriptor(parent, 'constructor')?.value?.name;
    if (Object.getPrototypeOf(parent) !== null) classes.push(typeof name === 'string' ? name : '');
  }
  return { classes, inherited };
}

/** The elements of nested arrays, through any promise. */
export function leavesOf(snapshot: Snapshot): Snapshot[] {
  if (snapshot.kind === 'promise') return leavesOf(snapshot.value);
  return snapshot.kind === 'array' ? snapshot.items.flatMap(leavesOf) : [snapshot];
}

/** A value in which each `undefined` element of an array is left unread. */
export function withoutGaps(snapshot: Snapshot): Snapshot {
  if (snapshot.kind === 'promise') return { kind: 'promise', value: withoutGaps(snapshot.value) };
  if (snapshot.kind !== 'array') return snapshot;
  const isGap = (item: Snapshot): boolean => item.kind === 'primitive' && item.value === undefined;
  return { ...snapshot, items: snapshot.items.map((item) => (isGap(item) ? UNREAD : withoutGaps(item))) };
}
