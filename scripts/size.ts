// Prints what the built package adds to a bundle, minified and gzipped. Usage: size.ts [EXPORT]...
import { bundleSizes } from '../bench/baseline/sizes.js';
import { bundle } from './bundle.js';

const row = (name: string, bytes: number): string => `${name.padEnd(16)} ${String(bytes).padStart(6)} B`;

const names = process.argv.slice(2).join(', ');
if (names) {
  console.log(row(names, (await bundle(`export { ${names} } from 'rankwise';`)).bytes));
} else {
  for (const size of bundleSizes) {
    const { figure } = await size.measure();
    console.log(`${row(size.name, figure)}, ceiling ${size.ceiling}${figure > size.ceiling ? ': over' : ''}`);
  }
}
