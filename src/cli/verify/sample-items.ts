// Fits the arguments of a sample to the parameters of its function.
import { asserted, type Item, itemKey } from '../calls/items.js';
import { belongs } from '../declarations/belongs.js';
import type { Declarations } from '../declarations/declarations.js';
import type { Contents } from '../declarations/items-of-type.js';
import { typeSource } from '../declarations/types.js';
import { InputError, quoted } from '../input-error.js';
import type { Snapshot } from '../sandbox/snapshot.js';
import { isPlainData, valueText } from '../sandbox/snapshot-text.js';
import type { Position } from './position.js';

/** A sample takes the place of what was made up for its kind. The choices of a flag or a mode stay. */
export function isReplaced(item: Item, given: Item): boolean {
  return (
    item.isGuess === true || itemKey(item) === itemKey(given) || (item.type === given.type && item.type !== 'boolean')
  );
}

/** A literal spells plain data. Anything else is asserted to be of a declared type that it belongs to, or of its own. */
export function spellingsOf(item: Item, given: Snapshot, { leaves }: Contents, { root }: Declarations): Item[] {
  const declared = leaves
    .filter((type) => type.symbol !== undefined && belongs(given, { ...root, type }, new Set()))
    .map((type) => typeSource(root, type))
    // The type parameters of the function are not in scope at its call.
    .flatMap((name) => [
      name,
      name.replace(/<([^<>]*)>$/, (_, inner: string) => `<${inner.split(',').fill('any').join(', ')}>`),
    ]);
  const assertions = [...new Set(declared)].map((name) => asserted(item, name));
  return isPlainData(given) ? [item, ...assertions] : [...assertions, asserted(item, item.type)];
}

/** Refuses a sample unless some list of parameters takes each of its arguments. */
export function checkSample(name: string, sample: readonly Snapshot[], lists: readonly Position[][]): void {
  const isGiven = ({ choices }: Position): boolean => choices.some(({ item }) => item.given ?? item.axis !== undefined);
  const alike = lists.filter(({ length }) => length === sample.length);
  if (alike.some((list) => list.every(isGiven))) return;

  const parameters = (alike[0] ?? lists[0] ?? []).map(({ declared }) => declared).join(', ');
  const cause = `the sample for ${quoted(name)}, [${sample.map(valueText).join(', ')}], does not fit its type`;
  throw new InputError(`${cause}; give one item for each of (${parameters})`);
}
