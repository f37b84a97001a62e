import { bundle } from '../../scripts/bundle.js';
import type { Measurement } from './measurement.js';

/** The size of a bundle, in bytes. Its ceiling is a promise to users, which rewriting the baseline does not move. */
export interface BundleSize extends Measurement {
  ceiling: number;
}

function sizeOf(name: string, about: string, exported: string, ceiling: number): BundleSize {
  const measure = async () => ({ figure: (await bundle(`export ${exported} from 'rankwise';`)).bytes, errors: [] });
  return { name, about, ceiling, measure };
}

/** The bundles that are measured. */
export const bundleSizes: readonly BundleSize[] = [
  sizeOf('isScalar', '`isScalar`', '{ isScalar }', 500),
  sizeOf('lift', '`lift`', '{ lift }', 9000),
  sizeOf('everything', 'Everything', '*', 26_000),
];
