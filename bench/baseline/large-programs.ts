import { compileInScope } from '../../types-test/generic/scope.js';
import { largePrograms } from '../../types-test/large/programs.js';
import { claimOnResult } from '../../types-test/support/exact-claim.js';
import type { Measurement } from './measurement.js';

/** The instantiations of each large program, which must have its exact type. TypeScript 7 is the quickest to count them. */
export const largeCosts: readonly Measurement[] = largePrograms.map(([name, source, type]) => ({
  name,
  about: name[0].toUpperCase() + name.slice(1),
  async measure() {
    const [{ errors, instantiations = NaN }] = await compileInScope([`${source}\n${claimOnResult(type)}`], {
      compiler: '7',
    });
    return { figure: instantiations, errors };
  },
}));
