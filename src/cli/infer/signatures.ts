// The hypotheses that the shapes of a function follow a signature.
import { type Shape, signatureShape } from '../../index.js';
import { type Case, caseOf, formOf, squareCase } from '../calls/call.js';
import type { Item } from '../calls/items.js';
import { unlessMismatch } from '../calls/rules.js';
import { type Form, formsOf, RANKS, shapesOf } from '../calls/shapes.js';
import { distinct, product, sum } from '../lists.js';
import { typeText } from '../sandbox/snapshot-text.js';
import { leavesOf, type Snapshot } from '../sandbox/snapshot.js';
import { arrayType } from '../source-text.js';
import type { Hypothesis } from './hypothesis.js';
import { FIXED_LENGTHS, inputPatterns, MAX_AXES, outputLengths } from './signature-texts.js';
import { LOW_RANKS, type Simplest, workingLike } from './simplest.js';
import type { Subject } from './subject.js';
import { argumentType, parameterList, rulesArgument } from './type-text.js';
import { hasText, isSound, shapeOfValue } from './values.js';

/** A signature, and the ranks that the cell of each argument may have. */
interface Cells {
  signature: string;
  ranks: readonly (readonly number[])[];
}

const MATRIX_PRODUCT: Cells = {
  signature: '(n?,k),(k,m?)->(n?,m?)',
  ranks: [
    [1, 2],
    [1, 2],
  ],
};

/** A `WithShapes` for each signature that may fit, with and without a loop over outer axes. */
export async function signatureHypotheses(subject: Subject, simplest: Simplest): Promise<Hypothesis[]> {
  const { items } = simplest;
  const valueAt = async (slots: Case): Promise<Snapshot | undefined> => {
    const value = await steadyValue(subject, slots);
    return value && value.kind !== 'promise' && hasText(value) === hasText(simplest.value) ? value : undefined;
  };
  const casesOf = (form: Form): Case[] => manyShapesOf(form).map((shapes) => caseOf(items, shapes));

  const found = items.length === 2 ? [MATRIX_PRODUCT] : [];
  let takesAnyLength = false;
  for (const form of formsOf(items.map(() => LOW_RANKS))) {
    if (sum(form) === 0 || sum(form) > MAX_AXES || !(await workingLike(subject, simplest, form))) continue;
    const lengths = await workingLengths(subject, items, form);
    // If a simpler form works at every length, one that works at a single length is an accident, as a median of 3 rows is.
    takesAnyLength ||= lengths.length === FIXED_LENGTHS.length;
    for (const inputs of inputPatterns(form, lengths.length === 1 && !takesAnyLength ? lengths : [])) {
      const signature = await completed(inputs, casesOf(form), valueAt);
      if (signature) found.push({ signature, ranks: form.map((rank) => [rank]) });
    }
  }

  return found.flatMap(({ signature, ranks }) => {
    const values = new Set<Snapshot>();
    const holdsFor = async (slots: Case): Promise<boolean> => {
      const value = await valueAt(slots);
      if (value && formOf(slots).every((rank, position) => ranks[position]?.includes(rank))) values.add(value);
      return value !== undefined && shapeOfValue(value)?.join() === resultShape(signature, slots)?.join();
    };
    const withOuterAxes = ranks.map(([lowest = 0]) => RANKS.slice(lowest));
    return [ranks, withOuterAxes].map((admitted): Hypothesis => ({
      cases: formsOf(admitted)
        .flatMap(casesOf)
        .filter((slots) => resultShape(signature, slots)),
      holdsFor,
      annotation(required) {
        const types = items.map(({ type }, position) => argumentType(type, ranks[position] ?? []));
        const fn = `(${parameterList(subject.namesFor(items.length), types, required)}) => ${resultType([...values])}`;
        return `WithShapes<'${signature}', ${fn}${rulesArgument(admitted === ranks ? [] : ['batch: true'])}>`;
      },
    }));
  });
}

/** A sound value of a case, unless its shape depends on the elements, as that of a filter does. */
async function steadyValue(subject: Subject, slots: Case): Promise<Snapshot | undefined> {
  let first: Snapshot | undefined;
  for await (const { value } of subject.returns(slots)) {
    if (!isSound(value)) continue;
    first ??= value;
    if (shapeOfValue(value)?.join() !== shapeOfValue(first)?.join()) return undefined;
  }
  return first;
}

/** The lengths, of those that a signature may fix, at which a form works. */
async function workingLengths(subject: Subject, items: readonly Item[], form: Form): Promise<number[]> {
  const lengths: number[] = [];
  for (const length of FIXED_LENGTHS) {
    if (await subject.success(squareCase(items, form, length))) lengths.push(length);
  }
  return lengths;
}

/** The usual shapes of a form and, if it has few axes, every mix of two lengths: those tell which axes must agree. */
function manyShapesOf(form: Form): Shape[][] {
  const mixes = sum(form) > 4 ? [] : product(form.map((rank) => product(Array<number[]>(rank).fill([2, 3]))));
  return distinct([...shapesOf(form), ...mixes], JSON.stringify);
}

/** The signature with these inputs, if every call that they admit works, and some output describes the values. */
async function completed(
  inputs: string,
  cases: readonly Case[],
  valueAt: (slots: Case) => Promise<Snapshot | undefined>,
): Promise<string | undefined> {
  const seen: { slots: Case; shape: Shape }[] = [];
  for (const slots of cases.filter((each) => resultShape(`${inputs}->()`, each))) {
    const value = await valueAt(slots);
    const shape = value && shapeOfValue(value);
    if (!shape) return undefined;
    seen.push({ slots, shape });
  }
  const output = seen[0]?.shape.map((_, axis) =>
    outputLengths(inputs).find((length) =>
      seen.every(({ slots, shape }) => resultShape(`${inputs}->(${length})`, slots)?.[0] === shape[axis]),
    ),
  );
  return output?.every((length) => length !== undefined) ? `${inputs}->(${output.join()})` : undefined;
}

function resultShape(signature: string, slots: Case): Shape | undefined {
  return unlessMismatch(() =>
    signatureShape(
      signature,
      slots.map(({ shape }) => shape),
    ),
  );
}

/** One member for each rank: `number | number[]`. */
function resultType(values: readonly Snapshot[]): string {
  const element = typeText(values.flatMap(leavesOf));
  const ranks = new Set(values.map((value) => shapeOfValue(value)?.length ?? 0));
  return [...ranks]
    .sort((one, other) => one - other)
    .map((rank) => arrayType(element, rank))
    .join(' | ');
}
