import { filled } from '../calls/call.js';
import type { Declarations } from '../declarations/declarations.js';
import type { Declared } from '../declarations/functions.js';
import { chunks } from '../lists.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { planCases } from './plan.js';
import { missingResult, type Result, resultOf } from './result.js';
import { surveyOf } from './survey.js';
import { runTrials, twinsOf, withVerdicts } from './trials.js';

/** The functions that share a program. More would save little time, and hold more memory. */
const BATCH_SIZE = 32;

/** How functions are verified. */
export interface VerifyOptions {
  empty: boolean;
  allowThrows: boolean;
  /** Told of each function as its calls begin. */
  onStart?: (name: string) => void;
}

/** Calls each function in every form that its type admits, and judges what comes back. */
export async function verifyFunctions(
  functions: readonly Declared[],
  declarations: Declarations,
  sandbox: Sandbox,
  options: VerifyOptions,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const batch of chunks(functions, BATCH_SIZE)) {
    // 1. Ask the compiler what each parameter takes, and plan the calls.
    const surveys = batch.map((fn) => ({ fn, ...surveyOf(fn, declarations, sandbox.samples.get(fn.name)) }));
    const answers = declarations.judgeEach(surveys.map(({ questions }) => questions));
    const plans = surveys.map(({ fn, read }, index) => {
      const lists = read(answers(index));
      return { fn, lists, calls: planCases(lists, options.empty).map((slots) => filled(slots)) };
    });

    // 2. Compile the calls, and make those that compile.
    const verdicts = declarations.judgeEach(
      plans.map(({ fn, calls }) => calls.flatMap((args) => twinsOf(fn.path, args))),
    );
    for (const [index, { fn, lists, calls }] of plans.entries()) {
      options.onStart?.(fn.name);
      if (!(await sandbox.find(fn.path))) {
        results.push(missingResult(fn));
        continue;
      }
      const verdictOn = verdicts(index);
      const planned = calls.map((args) => withVerdicts(fn.path, args, verdictOn));
      const trials = await runTrials(fn.path, planned, declarations, sandbox);
      results.push(resultOf(fn, lists, trials, options.allowThrows));
    }
  }
  return results;
}
