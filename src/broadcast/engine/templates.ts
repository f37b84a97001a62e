// The source of the loops that `jit` generates. It is these templates, numbers and a random tag: never any of the user's text.
// Each is the twin of one of the shared runner's functions, and a property test holds them together.
import type { Shape } from '../../core.js';
import { MAX_BLOCK_LENGTH, MAX_SHORT_LENGTH } from '../../limits.js';
import { isStandardArray } from '../../shape/read/block.js';
import { entryOf, toPlain } from '../../shape/read/row.js';
import { NO_LINE } from '../../shape/read/scan.js';
import { containerTrait, loopRank, scalarTrait } from '../../traits/symbols.js';
import { storable } from './line.js';

const ITEM = 0;
const STANDARD_ARRAY = 1;
const OTHER_ROW = 2;
const FIRST_TYPED_ARRAY = 3;

// prettier-ignore
const TYPED_ARRAYS: readonly unknown[] = [
  Float64Array, Float32Array, Int32Array, Uint32Array, Int16Array, Uint16Array, Int8Array, Uint8Array, Uint8ClampedArray,
  BigInt64Array, BigUint64Array,
];

/** A number for the way in which a loop reads an operand. Each typed array has its own, so that a loop sees only one. */
export function kindOf(operand: unknown, moves: boolean): number {
  if (!moves) return ITEM;
  if (isStandardArray(operand)) return STANDARD_ARRAY;
  const index = TYPED_ARRAYS.indexOf((operand as object).constructor);
  return index < 0 ? OTHER_ROW : FIRST_TYPED_ARRAY + index;
}

/** The source of `isStandardArray`, for an array. V8 answers it once for each kind of array that a loop meets. */
function isStandardSource(name: string): string {
  return `(${name}.constructor === Array && ${name}.at === Array.prototype.at && ${name}.slice === Array.prototype.slice)`;
}

/** The source of `lineLength`. Rows of numbers have a loop of their own, which asks so little that V8 need not box them. */
export const lineLengthSource = (): string => `
  function holdsNoObject(row) {
    for (let index = 0; index < row.length; index++) {
      const entry = row.at(index);
      if (typeof entry === 'object' || typeof entry === 'function') return false;
    }
    return true;
  }
  function holdsOnlyItems(row) {
    for (let index = 0; index < row.length; index++) {
      const entry = row.at(index);
      if (typeof entry === 'object' ? entry === null : typeof entry !== 'function') continue;
      if (Array.isArray(entry) || (entry[Symbol.iterator] ?? entry[containerTrait] ?? entry[loopRank]) !== undefined) return false;
    }
    return true;
  }
  return function lineLength(row, longest) {
    if (!Array.isArray(row) || !${isStandardSource('row')} || row.length > longest) return NO_LINE;
    if (row[scalarTrait] !== undefined || row[containerTrait] !== undefined) return NO_LINE;
    return (typeof row.at(0) === 'number' && holdsNoObject(row)) || holdsOnlyItems(row) ? row.length : NO_LINE;
  };`;

/**
 * The source of a `fillLine` that gives `undefined` for operands that are not of these kinds.
 *
 * Indexing a caller's array could change how V8 stores it, so a short one is read with `at`, and a long one from copies.
 * Where numbers give numbers, the results are written over the copy of the first, which saves making another array.
 */
export function fillLineSource(kinds: readonly number[]): string {
  const operands = kinds.map((kind, place): TemplateOperand => ({ name: `operand${place}`, kind, place }));
  const [first, ...laterArrays] = operands.filter(({ kind }) => kind === STANDARD_ARRAY);
  const readLong = (operand: TemplateOperand): string => {
    if (operand === first) return 'firstBlock[index - firstStart]';
    return operand.kind === STANDARD_ARRAY ? `${operand.name}Block[index - start]` : readSource(operand);
  };
  const step = (read: (operand: TemplateOperand) => string): string => `
    const result = fn(${operands.map(read).join(', ')});
    line[index] = into === undefined ? result : storable(result, sample);`;
  return `
  let gaveNumbers = false;
  return function fillLine(fn, operands, moves, length, into) {
    ${operands.map(({ name, place }) => `const ${name} = operands[${place}];`).join(' ')}
    if (operands.length !== ${kinds.length} || ${operands.map(otherKindSource).join(' || ')}) return undefined;
    const first = ${first?.name};
    const isOverFirst = gaveNumbers && length > SHORT && into === undefined && typeof first?.at(0) === 'number';
    const line = isOverFirst ? first.slice(0, length) : into === undefined ? new Array(length) : new into(length);
    const sample = into === undefined ? undefined : line[0];
    if (length <= SHORT) {
      for (let index = 0; index < length; index++) { ${step(readSource)} }
      return line;
    }
    for (let start = 0; start < length; start += BLOCK) {
      const end = Math.min(start + BLOCK, length);
      const firstBlock = isOverFirst ? line : first?.slice(start, end);
      const firstStart = isOverFirst ? 0 : start;
      ${laterArrays.map(({ name }) => `const ${name}Block = ${name}.slice(start, end);`).join(' ')}
      for (let index = start; index < end; index++) { ${step(readLong)} }
    }
    gaveNumbers = typeof line[0] === 'number';
    return line;
  };`;
}

interface TemplateOperand {
  readonly name: string;
  readonly kind: number;
  readonly place: number;
}

function readSource({ name, kind }: TemplateOperand): string {
  if (kind === ITEM) return name;
  if (kind === OTHER_ROW) return `entryOf(${name}, index)`;
  return kind === STANDARD_ARRAY ? `${name}.at(index)` : `${name}[index]`;
}

function otherKindSource({ name, kind, place }: TemplateOperand): string {
  if (kind === ITEM) return `moves[${place}]`;
  if (kind === OTHER_ROW) return `kindOf(${name}, moves[${place}]) !== ${kind}`;
  if (kind === STANDARD_ARRAY) return `!moves[${place}] || !${isStandardSource(name)}`;
  return `!moves[${place}] || ${name}.constructor !== TYPED_ARRAYS[${kind - FIRST_TYPED_ARRAY}]`;
}

/** The source of an `onCells` for cells of these ranks, and results of this shape. */
export function onCellsSource(ranks: readonly number[], resultShape: Shape | undefined): string {
  const names = ranks.map((_, place) => `cell${place}`);
  const plain = names.map((name, place) =>
    ranks[place] === 1
      ? `Array.isArray(${name}) && ${name}.constructor === Array ? ${name} : toPlain(${name}, 1)`
      : `toPlain(${name}, ${ranks[place]})`,
  );
  return `
  const isPrimitive = (value) => typeof value !== 'object' && typeof value !== 'function';
  return (fn, ranks, check) => function onCells(${names.join(', ')}) {
    const result = fn(${plain.join(', ')});
    ${resultShape ? quickReturnSource(resultShape[0]) : ''}
    return check(result);
  };`;
}

// A short line is copied as a literal: V8 can then leave the original unmade, and put the copy where long-lived things go.
function quickReturnSource(length: number | undefined): string {
  if (length === undefined) return 'if (isPrimitive(result)) return result;';
  const names = Array.from({ length }, (_, index) => `entry${index}`);
  // An `undefined` may be a hole, which a literal would fill.
  const tests = names.map((name) => `isPrimitive(${name}) && ${name} !== undefined`);
  return `
    const isPlain = Array.isArray(result) && result.length === ${length} && ${isStandardSource('result')};
    if (isPlain && result[scalarTrait] === undefined && result[containerTrait] === undefined) {
      ${names.map((name, index) => `const ${name} = result.at(${index});`).join(' ')}
      if (${[...tests, 'true'].join(' && ')}) return [${names.join(', ')}];
    }`;
}

/** The names that the sources use. */
export function scopeOfSources(): object {
  return {
    scalarTrait,
    containerTrait,
    loopRank,
    storable,
    entryOf,
    toPlain,
    TYPED_ARRAYS,
    kindOf,
    NO_LINE,
    SHORT: MAX_SHORT_LENGTH,
    BLOCK: MAX_BLOCK_LENGTH,
  };
}
