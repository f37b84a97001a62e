// Finds functions in a loaded module. This runs in the process that makes the calls.
import { MAX_PATH_LENGTH } from '../limits.js';
import { findPath } from '../names.js';
import type { Loaded } from './load.js';

/** A function, and the object that it is a method of. */
export interface Method {
  fn: Function;
  owner: unknown;
}

/** The function at a path. Declarations and modules disagree on what is `default`, so either may have it. */
export function methodAt({ exports, isCommonJs }: Loaded, path: readonly string[]): Method | undefined {
  const readings = [path, ['default', ...path], ...(isCommonJs && path[0] === 'default' ? [path.slice(1)] : [])];
  for (const reading of readings) {
    const fn = reading.reduce(memberOf, exports);
    const owner = reading.length === 0 ? undefined : reading.slice(0, -1).reduce(memberOf, exports);
    if (typeof fn === 'function') return { fn, owner };
  }
  return undefined;
}

/** The path that a name such as `linalg.solve` stands for. */
export function pathOf(loaded: Loaded, name: string): string[] | undefined {
  if (name === 'default') return [name];
  const found = findPath(loaded.exports, name, memberOf) ?? findPath(loaded.exports, `default.${name}`, memberOf);
  return found?.path ?? (name.startsWith('default.') ? pathOf(loaded, name.slice('default.'.length)) : undefined);
}

/** The names of a module's functions, to suggest one from. */
export function functionNames({ exports }: Loaded): string[] {
  const names = typeof exports === 'function' ? ['default'] : [];
  const seen = new Set<unknown>();
  const queue: [owner: unknown, path: string[]][] = [[exports, []]];
  for (const [owner, path] of queue) {
    if (Object(owner) !== owner || ArrayBuffer.isView(owner) || Array.isArray(owner) || seen.has(owner)) continue;
    seen.add(owner);
    for (const name of Object.keys(Object(owner))) {
      const member = memberOf(owner, name);
      if (typeof member === 'function') names.push([...path, name].join('.'));
      if (path.length + 1 < MAX_PATH_LENGTH) queue.push([member, [...path, name]]);
    }
  }
  return names;
}

/** A property, unless every object or every function has it, or its getter throws. */
function memberOf(owner: unknown, name: string): unknown {
  if (Object(owner) !== owner) return undefined;
  try {
    const member: unknown = Reflect.get(Object(owner), name);
    const isUniversal = [Object.prototype, Function.prototype].some(
      (prototype) => Object.getOwnPropertyDescriptor(prototype, name)?.value === member,
    );
    return isUniversal ? undefined : member;
  } catch {
    return undefined;
  }
}
