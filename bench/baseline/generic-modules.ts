import { dearModules } from '../../types-test/generic/modules/dear-modules.js';
import { findFaults } from '../../types-test/generic/modules/fuzz.js';
import type { Measurement } from './measurement.js';

/** The instantiations of each dear module or of its caller, on TypeScript 5.4, which takes the most. */
export const moduleCosts: readonly Measurement[] = Object.entries(dearModules).map(([name, module]) => ({
  name,
  about: name[0].toUpperCase() + name.slice(1),
  async measure() {
    const { faults, mostInstantiations } = await findFaults([module], { compiler: '5.4', maxInstantiations: Infinity });
    return { figure: mostInstantiations, errors: faults.map(({ kind, detail }) => `${kind}: ${detail}`) };
  },
}));
