import type { Shape } from 'rankwise';
import type { Dice } from './dice.js';
import { typed } from './fixtures.js';
import type { Item, Palette, Rows, Value } from './values.js';

/** The ways to declare one axis. `vague` ones do not tell that it is a container. */
const LITERAL_STYLES = ['tuple', 'readonly'] as const;
const OPEN_STYLES = [
  'list',
  'list',
  'list',
  'readonlyList',
  'iterable',
  'sized',
  'named',
  'nonEmpty',
  'optional',
] as const;
const RARE_STYLES = ['any', 'nested', 'vague'] as const;

type Style = (typeof LITERAL_STYLES | typeof OPEN_STYLES | typeof RARE_STYLES)[number];

/** The union of some types, each once. */
export function unionOf(members: readonly string[]): string {
  return [...new Set(members)].join(' | ') || 'never';
}

/** The name that the generator gives a length, so that equal names always have equal lengths. */
export function dimOf(length: number): string {
  return `Dim<'n${length}'>`;
}

const isTyped = ({ holder }: Rows): boolean => holder in typed;

const listOf = (entry: string): string => (/[|&]|^(readonly|typeof)/.test(entry) ? `(${entry})[]` : `${entry}[]`);

/** What a declared type may hold that bears on the verdict: an `any`, or a named length. */
export type TypeFeature = 'any' | 'dim';

/** A type that the value belongs to, whose features it adds to `drawn`. Rows at one depth are mostly declared alike. */
export function drawType(
  dice: Dice,
  value: Value,
  { onlyLiterals, onlyNumbers }: Palette,
  drawn: Set<TypeFeature>,
): string {
  const drawStyle = (): Style =>
    onlyLiterals || dice.oneIn(4) ? dice.pick(LITERAL_STYLES) : dice.pick(dice.oneIn(9) ? RARE_STYLES : OPEN_STYLES);
  const styles: Style[] = [];
  const isWidened = !dice.oneIn(4);
  const anyType = (): string => {
    drawn.add('any');
    return 'any';
  };
  const vague = (others: string[]): string => (onlyNumbers ? anyType() : dice.pick(['unknown', ...others]));

  function declare(part: Value, depth: number, isWrapped: boolean): string {
    const style = dice.oneIn(10) ? drawStyle() : (styles[depth] ??= drawStyle());
    if (style === 'any') return anyType();
    if (style === 'nested' && isNestedArray(part) && !(isWrapped && onlyNumbers) && dice.oneIn(2))
      return 'NestedArray<number>';
    if (style === 'nested' && !isWrapped) return onlyNumbers ? 'Nested<number>' : 'Nested<unknown>';
    switch (part.kind) {
      case 'item':
        return style === 'vague' ? vague(vagueItem(part)) : isWidened ? part.wide : part.narrow;
      case 'view': {
        // Below a wrapper, a view of unknown rank may have rows for its items.
        const shape = declareShape(part.shape, isWrapped && onlyNumbers ? 'tuple' : style);
        return `${part.isBare ? 'View' : 'Tensor'}<${declare(part.element, depth + 1, true)}, ${shape}>`;
      }
      case 'wrapper': {
        const inner = declare(part.inner, depth, true);
        if (part.rank === undefined) return `AsScalar<${inner}>`;
        return `AsContainer<${inner}, ${style === 'sized' && !onlyNumbers ? 'number' : part.rank}>`;
      }
      case 'rows': {
        const rows = part.rows.map((row) => declare(row, depth + 1, isWrapped));
        const entry = isTyped(part)
          ? 'number'
          : rows.length > 0
            ? unionOf(rows)
            : `number${'[]'.repeat(part.rank - 1)}`;
        const isIndexed = isTyped(part) || ['array', 'foreign', 'shadowed'].includes(part.holder);
        if (style === 'vague') return vague(['object', '{}', ...(isIndexed ? [`ArrayLike<${entry}>`] : [])]);
        if (style === 'iterable') return `Iterable<${entry}>`;
        if (style === 'named') drawn.add('dim');
        // An optional entry may hold `undefined`, which is no number.
        return declareRows(part, rows, entry, style === 'optional' && onlyNumbers ? 'list' : style);
      }
    }
  }

  return declare(value, 0, false);
}

function isNestedArray(value: Value): boolean {
  if (value.kind === 'item') return value.wide === 'number';
  return value.kind === 'rows' && value.holder === 'array' && value.rows.every(isNestedArray);
}

function vagueItem({ source, wide }: Item): string[] {
  if (wide === 'string') return ['Iterable<string>', 'ArrayLike<string>'];
  return wide === 'null' || wide === 'undefined' ? [] : [/^items\.(?!symbol)/.test(source) ? 'object' : '{}'];
}

function declareRows(part: Rows, rows: readonly string[], entry: string, style: Style): string {
  const { holder } = part;
  if (isTyped(part)) return holder;
  if (/Set/.test(holder)) return `${style.startsWith('readonly') ? 'ReadonlySet' : 'Set'}<${entry}>`;
  if (holder === 'Generator' || holder === 'Bag') return `${holder}<${entry}>`;
  const { length } = rows;
  if (style === 'tuple') return `[${rows.join(', ')}]`;
  if (style === 'readonly') return `readonly [${rows.join(', ')}]`;
  if (style === 'readonlyList') return `readonly ${listOf(entry)}`;
  if (style === 'sized') return `VectorOf<${entry}, ${length}>`;
  // Two names never fit each other, so a length of 1, which would stretch, gets none.
  if (style === 'named' && length !== 1) return `VectorOf<${entry}, ${dimOf(length)}>`;
  if (style === 'nonEmpty' && length > 0) return `[${rows[0]}, ...${listOf(entry)}]`;
  if (style === 'optional') return `[${[...rows, `(${entry})?`].join(', ')}]`;
  return listOf(entry);
}

function declareShape(shape: Shape, style: Style): string {
  if (style === 'iterable' || style === 'vague') return 'Shape';
  const lengths = shape.map((length) => (/list/i.test(style) ? 'number' : length));
  return `${style.startsWith('readonly') ? 'readonly ' : ''}[${lengths.join(', ')}]`;
}

/** A type that a shape belongs to: some of its lengths unknown, or its rank. */
export function drawShapeType(dice: Dice, shape: Shape): string {
  const lengths = shape.map((length) => dice.pick([length, length, 'number', `${length} | ${dice.below(4)}`]));
  if (dice.oneIn(5)) return `[...number[], ${lengths.slice(dice.below(shape.length + 1)).join(', ')}]`;
  return `${dice.pick(['', 'readonly '])}[${lengths.join(', ')}]`;
}
