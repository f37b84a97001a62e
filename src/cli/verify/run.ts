import { Declarations } from '../declarations/declarations.js';
import { selectFunctions } from '../declarations/functions.js';
import { declarationFile } from '../declarations/resolve.js';
import { checkOutput, writeOutput } from '../paths.js';
import { withProgress } from '../progress.js';
import { checkSampleNames } from '../samples.js';
import { Sandbox } from '../sandbox/sandbox.js';
import { EXIT, type ExitStatus } from '../verb.js';
import { jsonReport, textReport } from './report.js';
import { tsdFile } from './tsd.js';
import { verifyFunctions, type VerifyOptions } from './verify-functions.js';

/** What `rankwise verify` was asked. */
export interface VerifyRequest extends VerifyOptions {
  module: string;
  names: readonly string[];
  milliseconds: number;
  json: boolean;
  types?: string;
  samples?: string;
  tsd?: string;
}

/** Verifies the functions, prints the report, and writes the tsd file if all are true. */
export async function runVerify(request: VerifyRequest): Promise<ExitStatus> {
  const { module, samples, tsd } = request;
  const { declarations, results } = await Sandbox.use({ module, samples }, request.milliseconds, async (sandbox) => {
    const file = declarationFile(module, request.types);
    if (tsd !== undefined) checkOutput('--tsd', tsd, [module, file, samples]);
    const declarations = new Declarations(module, file);
    const functions = selectFunctions(declarations.root, request.names);
    await checkSampleNames(sandbox);
    const results = await withProgress(functions.length, (onStart) =>
      verifyFunctions(functions, declarations, sandbox, { ...request, onStart }),
    );
    return { declarations, results };
  });

  const isTrue = results.every(({ status }) => status === 'true');
  if (tsd !== undefined && isTrue) writeOutput(tsd, tsdFile(tsd, module, declarations, results));
  console.log(request.json ? jsonReport(results) : textReport(results));
  if (tsd !== undefined)
    console.error(isTrue ? `Wrote ${tsd}.` : `${tsd} is not written until every function is true.`);
  return isTrue ? EXIT.ok : EXIT.findings;
}
