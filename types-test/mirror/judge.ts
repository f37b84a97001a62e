import type { Unit } from './compile.js';
import { WrongArgument } from './fixtures.js';
import { excusedBy } from './limits.js';
import { typeOfForm, typeOfValue } from './observed-types.js';
import type { Program } from './programs.js';
import type { Outcome } from './run.js';

/** The program itself, and the claims that are made about its result. */
export type Statement = 'program' | 'belongs' | 'sound' | 'exact';

/** The ways in which a program's types and its run can disagree. */
export type FaultKind =
  | 'the value does not belong to its type'
  | 'the callback got what its type rules out'
  | 'rejected, though it runs'
  | 'accepted, though it must fail'
  | 'never or any by accident'
  | 'inexact for literal input'
  | 'too deep for the compiler'
  | 'throws a foreign error';

/** One disagreement. */
export interface Fault {
  kind: FaultKind;
  program: Program;
  detail: string;
  /** The stated limit that excuses it, if one does. */
  limit: string | undefined;
}

/** The program, followed by statements that compile only if its type is true to its outcome. */
export function claimsAbout({ source, call, draft }: Program, outcome: Outcome): Unit<Statement> {
  if ('error' in outcome) return { program: source };
  const narrowest = typeOfValue(outcome.result, draft.drawn.has('dim'));
  const wanted = { value: narrowest, form: typeOfForm(outcome.result), failure: undefined }[call.exact ?? 'failure'];
  return {
    program: source,
    belongs: `const belongs: typeof result = given<${narrowest}>(0);`,
    sound: `const sound: 'sound'${draft.drawn.has('any') ? " | 'any'" : ''} = given<Soundness<typeof result>>(0);`,
    ...(draft.manner === 'literal' && wanted && { exact: `const exact: ${wanted} = result;` }),
  };
}

/** The fault that a program shows, given its outcome and the compiler's errors. */
export function judge(program: Program, outcome: Outcome, errors: Unit<Statement>): Fault | undefined {
  const found = 'error' in outcome ? faultOfFailure(program, outcome.error, errors) : faultOfSuccess(program, errors);
  const tooDeep = Object.values(errors).find((text) => /TS(2589|2590|2321|2799|2859)/.test(text));
  const [kind, detail] = tooDeep ? (['too deep for the compiler', tooDeep] as const) : (found ?? []);
  return kind && { kind, program, detail: detail!, limit: excusedBy(program, kind, detail!) };
}

type Finding = readonly [kind: FaultKind, detail: string] | undefined;

function faultOfSuccess({ draft }: Program, errors: Unit<Statement>): Finding {
  // An argument of the wrong type is an ordinary compile error, even if this value of it does no harm.
  if (errors.program) return draft.mayBeIllTyped ? undefined : ['rejected, though it runs', errors.program];
  if (errors.belongs) return ['the value does not belong to its type', errors.belongs];
  if (errors.sound) return ['never or any by accident', errors.sound];
  return errors.exact ? ['inexact for literal input', errors.exact] : undefined;
}

function faultOfFailure({ call, draft }: Program, error: unknown, errors: Unit<Statement>): Finding {
  if (errors.program) return undefined;
  if (error instanceof WrongArgument) return ['the callback got what its type rules out', ''];
  const { name, code, message } = error as Error & { code?: string };
  if (name !== 'ShapeError' && name !== 'DispatchError') return ['throws a foreign error', `${name}: ${message}`];
  // The `limit` option is a number, of which the types know nothing.
  const mustFail = draft.manner === 'literal' && call.exact && code !== 'TOO_LARGE';
  return mustFail ? ['accepted, though it must fail', message] : undefined;
}
