// Chooses the few assertions that pin the type of one function.
import { type Argument, type Case, filled, formOf, literalCall, plainCall } from '../calls/call.js';
import { compiles, type VerdictOn } from '../declarations/verdicts.js';
import { MAX_RANK } from '../limits.js';
import { distinct, groupBy } from '../lists.js';
import { memberAccess } from '../source-text.js';
import { caseSize } from './plan.js';
import { spellingsOf } from './tsd-types.js';
import type { Variables } from './tsd-variables.js';
import type { Result } from './result.js';

/** Compiles calls in the tsd file. */
type Judge = (calls: readonly string[]) => VerdictOn;

/** A call of some form, and the ways to write its type. */
interface Claim {
  form: string;
  call: string;
  spellings: [string, ...string[]];
}

/** The errors that tsd's `expectError` accepts, of those that a call may have. */
const EXPECTABLE = new Set([2322, 2345, 2554, 2555, 2575, 2684, 2769]);

/** The longest call and type with lengths that are still easy to read. */
const MAX_WIDTH = 105;

/** The `expectType` and `expectError` lines for a function. */
export function assertionsFor(result: Result, variables: Variables, judge: Judge): string[] {
  const callee = memberAccess('lib', result.path);
  const plain = (args: readonly Argument[]): string =>
    plainCall(callee, args, (type, { item, shape }) => variables.nameFor(type, item.type, shape.length));

  const proved = groupBy(result.returned, plain).map((group) => ({
    form: String(formOf(group[0])),
    plain: plain(group[0]),
    literal: literalCall(callee, mostTelling(group)),
  }));
  const refusals = [
    ...nearbyForms(result.returned).map(plain),
    ...refusedShapes(result).map((args) => literalCall(callee, args)),
  ];
  const verdictOn = judge([...proved.flatMap((each) => [each.plain, each.literal]), ...refusals]);

  const claimOf = (form: string, call: string): Claim[] =>
    compiles(verdictOn(call)) ? [{ form, call, spellings: spellingsOf(verdictOn(call)) }] : [];
  const claims = proved.flatMap(({ form, plain, literal }) => {
    const plains = claimOf(form, plain);
    return [...plains, ...claimOf(form, literal).filter((claim) => plains.length === 0 || showsLengths(claim))];
  });
  const isRefused = (call: string): boolean => {
    const { errors } = verdictOn(call);
    return errors.length > 0 && errors.every(({ code }) => EXPECTABLE.has(code));
  };

  return [
    ...typeLines(
      distinct(claims, ({ form, spellings: [type] }) => `${form} ${type}`),
      judge,
    ),
    ...[...new Set(refusals)].filter(isRefused).map((call) => `expectError(${call});`),
  ];
}

/** Whether a call on literals is worth a line beside its plain twin. */
function showsLengths({ call, spellings: [type] }: Claim): boolean {
  return /\[[^\]]/.test(type) && call.length + type.length <= MAX_WIDTH;
}

/** The type of an instance whose class the module hides cannot be written, so such a call is only made. */
function typeLines(claims: readonly Claim[], judge: Judge): string[] {
  const asserted = (type: string): string => `samples as ${type}`;
  const verdictOn = judge(claims.flatMap(({ spellings }) => spellings.map(asserted)));
  return claims.map(({ call, spellings }) => {
    const type = spellings.find((each) => compiles(verdictOn(asserted(each))));
    return type === undefined ? `${call}; // Its type has no name here.` : `expectType<${type}>(${call});`;
  });
}

/** Of the calls of one form, the smallest with unequal lengths above 1, which shows which length goes where. */
function mostTelling(group: readonly [Argument[], ...Argument[][]]): Argument[] {
  const lengthsIn = (args: readonly Argument[]): number =>
    new Set(args.flatMap(({ shape }) => shape).filter((length) => length > 1)).size;
  return (
    group.toSorted((one, other) => lengthsIn(other) - lengthsIn(one) || caseSize(one) - caseSize(other))[0] ?? group[0]
  );
}

/** For each argument and each rank, a form that was not proved but differs from a proved one only by one rank there. */
function nearbyForms(returned: readonly Argument[][]): Argument[][] {
  const forms = new Set(returned.map((args) => String(formOf(args))));
  const nearby = returned.flatMap((args) =>
    args.flatMap(({ item, shape }, position) =>
      [shape.slice(1), [2, ...shape]].map((other) => ({
        change: `${position} ${other.length}`,
        slots: (args as Case).with(position, { item, shape: other }),
      })),
    ),
  );
  const unproved = nearby.filter(
    ({ slots }) => !forms.has(String(formOf(slots))) && Math.max(...formOf(slots)) <= MAX_RANK,
  );
  return distinct(unproved, ({ change }) => change).map(({ slots }) => filled(slots));
}

/** The smallest refused call among those of a proved form, for each axis: its lengths or its axis do not fit. */
function refusedShapes({ returned, refused }: Result): Argument[][] {
  const forms = new Set(returned.map((args) => String(formOf(args))));
  const ofProvedForms = refused.filter((args) => forms.has(String(formOf(args))));
  const bySize = ofProvedForms.toSorted((one, other) => caseSize(one) - caseSize(other));
  return distinct(bySize, (args) => String(args.map(({ item }) => item.axis)));
}
