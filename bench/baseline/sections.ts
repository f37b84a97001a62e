import { keystrokeCosts } from '../editor/contenders.js';
import { typeCosts } from '../type-cost/measure.js';
import type { Section } from './baseline.js';
import { moduleCosts } from './generic-modules.js';
import { largeCosts } from './large-programs.js';
import type { Measurement } from './measurement.js';
import { bundleSizes } from './sizes.js';

/** Everything that the baseline holds. */
export const sections: Record<Section, readonly Measurement[]> = {
  types: [...(await typeCosts()), ...keystrokeCosts],
  large: largeCosts,
  modules: moduleCosts,
  bytes: bundleSizes,
};
