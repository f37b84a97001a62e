import { LINE_WIDTH } from '../limits.js';
import type { Doc } from '../text/comments.js';
import type { Layout } from '../text/layout.js';
import { applied, arrays, union } from '../text/type-text.js';

/** One parameter of an overload. */
export interface EntryParameter {
  name: string;
  /** For a rest parameter, the type of each value; for a spread one, that of their list. */
  type: string;
  presence: 'required' | 'optional' | 'rest' | 'spread';
}

/** One overload, with every type written out. */
export interface Entry {
  typeParameters: readonly string[];
  parameters: readonly EntryParameter[];
  result: string;
  /** The comment on the signature that it comes from, if that has one of its own. */
  doc: Doc;
}

/** The lines that declare an entry. `head` is all that comes before its type parameters, such as `function add`. */
export function entryLines(head: string, entry: Entry, { margin, step }: Layout): string[] {
  const opening = `${applied(head, entry.typeParameters)}(`;
  const closing = `): ${entry.result};`;
  const parameters = parameterTexts(entry.parameters);
  const line = opening + parameters.join(', ') + closing;
  if (margin.length + line.length <= LINE_WIDTH || parameters.length === 0) return [line];
  const comma = (text: string): string => (text.startsWith('...') ? '' : ',');
  return [opening, ...parameters.map((text) => step + text + comma(text)), closing];
}

/** The entries without those that no call can reach, since an earlier one has the same parameters. */
export function reachable(entries: readonly Entry[]): Entry[] {
  const keys = entries.map(({ typeParameters, parameters }) =>
    JSON.stringify([typeParameters, parameters.map(({ type, presence }) => [type, presence])]),
  );
  return entries.filter((_, index) => keys.indexOf(keys[index]!) === index);
}

function parameterTexts(parameters: readonly EntryParameter[]): string[] {
  return parameters.map(({ name, type, presence }, index) => {
    if (presence === 'rest' || presence === 'spread') return `...${name}: ${arrays(type, presence === 'rest' ? 1 : 0)}`;
    if (presence === 'required') return `${name}: ${type}`;
    const isBeforeRequired = parameters.slice(index).some((later) => later.presence === 'required');
    return isBeforeRequired ? `${name}: ${union([type, 'undefined'])}` : `${name}?: ${type}`;
  });
}
