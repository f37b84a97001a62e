import { containerTrait, type View } from 'rankwise';
import { dimOf, unionOf } from './declared-types.js';
import { Bag, items, Tensor, typed } from './fixtures.js';

const LOOP_RANK = Symbol.for('rankwise.loopRank');

const itemNames = new Map<unknown, string>(Object.entries(items).map(([key, item]) => [item, `typeof items.${key}`]));

/**
 * The narrowest type of a value: the value belongs to a type if this one is assignable to it. In a program that
 * `hasDims`, each length also carries the name that the generator would give it.
 */
export function typeOfValue(value: unknown, hasDims: boolean): string {
  const typeOfLength = (length: number): string => (hasDims ? `${length} & ${dimOf(length)}` : `${length}`);
  const typeOfEntries = (entries: Iterable<unknown>): string => unionOf([...entries].map(typeOf));

  function typeOfView({ shape, at }: View): string {
    return `${typeOf(at(shape.map(() => 0)))}, [${shape.map(typeOfLength).join(', ')}]`;
  }

  function typeOfObject(object: Record<PropertyKey, any>): string {
    const tag = Buffer.isBuffer(object) ? 'Buffer' : object[Symbol.toStringTag];
    if (Array.isArray(object)) {
      const tuple = `[${Array.from(object, typeOf).join(', ')}]`;
      return hasDims ? `(${tuple} & { length: ${dimOf(object.length)} })` : tuple;
    }
    if (tag in typed) return `(typeof typed.${tag} & { length: ${typeOfLength(object.length)} })`;
    if (tag === 'Set') return `Set<${typeOfEntries(object as Set<unknown>)}>`;
    if (tag === 'Generator') return `Generator<${typeOfEntries(object.entries)}>`;
    if (object instanceof Bag) return `Bag<${typeOfEntries(object)}>`;
    if (object instanceof Tensor) return `Tensor<${typeOfView(object.storage)}>`;
    if (containerTrait in object) return `View<${typeOfView(object as View)}>`;
    if (LOOP_RANK in object) return `Wrapping<${typeOf(object.value)}, ${object[LOOP_RANK]}>`;
    return `{ ${Object.entries(object)
      .map(([key, entry]) => `${key}: ${typeOf(entry)}`)
      .join('; ')} }`;
  }

  function typeOf(part: unknown): string {
    if (itemNames.has(part)) return itemNames.get(part)!;
    if (typeof part === 'object' && part !== null) return typeOfObject(part);
    if (typeof part === 'number') return typeOfLength(part);
    if (typeof part === 'symbol') return 'symbol';
    return typeof part === 'string'
      ? JSON.stringify(part)
      : typeof part === 'bigint'
        ? `${part}n`
        : `${part as boolean}`;
  }

  return typeOf(value);
}

/** The type of everything that is nested as the value is. */
export function typeOfForm(value: unknown): string {
  if (itemNames.has(value)) return 'unknown';
  if (!Array.isArray(value)) return 'NoArray';
  const forms = Array.from(value, typeOfForm);
  // Past 16 the library states a length without spelling out a tuple.
  return forms.length > 16
    ? `(readonly (${unionOf(forms)})[] & { length: ${forms.length} })`
    : `readonly [${forms.join(', ')}]`;
}
