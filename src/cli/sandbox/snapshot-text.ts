// A snapshot as text: for a report, as source, and as a type.
import { groupBy } from '../lists.js';
import { arrayType, braces, isIdentifier, literal } from '../source-text.js';
import type { ObjectSnapshot, Snapshot } from './snapshot.js';

/** The value as a person would write it. Where it {@link isPlainData}, that is also its source. */
export function valueText(snapshot: Snapshot): string {
  switch (snapshot.kind) {
    case 'primitive':
      return literal(snapshot.value);
    case 'symbol':
    case 'function':
      return `a ${snapshot.kind}`;
    case 'unread':
      return '…';
    case 'promise':
      return `a promise of ${valueText(snapshot.value)}`;
    case 'array':
      return listText(snapshot.items, snapshot.length > snapshot.items.length);
    case 'object':
      return objectText(snapshot);
  }
}

function listText(items: readonly Snapshot[], isCut: boolean = false): string {
  return `[${[...items.map(valueText), ...(isCut ? ['…'] : [])].join(', ')}]`;
}

function objectText({ classes: [className], own, contents }: ObjectSnapshot): string {
  const fields = [...own].filter(([name]) => name !== 'stack' || className === undefined);
  const items = contents.at(-1);
  const body = items ? listText(items) : braces(fields.map(([name, value]) => [name, valueText(value)]));
  return className && isIdentifier(className) ? `${className} ${body}` : body;
}

/** Whether a literal can spell the whole value. */
export function isPlainData(snapshot: Snapshot): boolean {
  if (snapshot.kind === 'array') return snapshot.items.length === snapshot.length && snapshot.items.every(isPlainData);
  if (snapshot.kind === 'object') return snapshot.classes.length === 0 && [...snapshot.own.values()].every(isPlainData);
  return snapshot.kind === 'primitive';
}

/** The classes that every program knows, and that take no type argument. */
const GLOBAL_CLASS = /^(?:Date|RegExp|Error|ArrayBuffer|DataView|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array)$/;

/** The plain type of some values, as in `number[] | null`. `unread` is the type of what was not read. */
export function typeText(snapshots: readonly Snapshot[], unread: string = 'unknown'): string {
  const arrays = snapshots.filter((each) => each.kind === 'array');
  const promises = snapshots.filter((each) => each.kind === 'promise');
  const members = new Set(snapshots.flatMap((each) => singleType(each, unread)));
  // An empty array belongs to the type of any other.
  const telling = arrays.some(({ length }) => length > 0) ? arrays.filter(({ length }) => length > 0) : arrays;
  for (const ofOneDepth of groupBy(telling, (array) => String(depthOf(array)))) {
    const items = ofOneDepth.flatMap((array) => array.items);
    members.add(arrayType(typeText(items, unread), 1));
  }
  if (promises.length > 0) {
    const values = promises.map((promise) => promise.value);
    members.add(`Promise<${typeText(values, unread)}>`);
  }
  return members.size === 0 || members.has(unread) ? unread : [...members].join(' | ');
}

function depthOf(snapshot: Snapshot): number {
  return snapshot.kind === 'array' ? 1 + Math.max(0, ...snapshot.items.map(depthOf)) : 0;
}

/** The type of a value that is neither an array nor a promise: those are merged with their like. */
function singleType(snapshot: Snapshot, unread: string): string[] {
  switch (snapshot.kind) {
    case 'primitive':
      return [snapshot.value === null ? 'null' : typeof snapshot.value];
    case 'symbol':
      return ['symbol'];
    case 'function':
      return [`((...args: any[]) => ${unread})`];
    case 'unread':
      return [unread];
    case 'object':
      return [objectType(snapshot, unread)];
    default:
      return [];
  }
}

function objectType({ classes, own, contents }: ObjectSnapshot, unread: string): string {
  const known = classes.find((name) => GLOBAL_CLASS.test(name));
  if (known) return known;
  const held = contents.map((items) => typeText(items, unread));
  if (held.length > 0) return `${held.length === 1 ? 'Set' : 'Map'}<${held.join(', ')}>`;
  const fields = [...own].filter(([name]) => classes.length === 0 || !name.startsWith('_'));
  return braces(
    fields.map(([name, value]) => [name, typeText([value], unread)]),
    ';',
  );
}
