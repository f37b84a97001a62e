// Prints what the built package adds to a bundle, minified and gzipped. Usage: size.ts [EXPORT]...
import { bundle, sizeBudgets } from './bundle.js';

const names = process.argv.slice(2).join(', ');
const rows = names ? [{ name: names, entry: `export { ${names} } from 'rankwise';`, target: undefined }] : sizeBudgets;
for (const { name, entry, target } of rows) {
  const { bytes } = await bundle(entry);
  console.log(`${name.padEnd(16)} ${String(bytes).padStart(6)} B${target ? `, target ${target}` : ''}`);
}
