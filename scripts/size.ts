// Prints what the built package adds to a bundle, minified and gzipped. Usage: size.ts [EXPORT]...
import { bundle, sizeCeilings } from './bundle.js';

const names = process.argv.slice(2).join(', ');
const rows = names
  ? [{ name: names, entry: `export { ${names} } from 'rankwise';`, ceiling: undefined }]
  : sizeCeilings;
for (const { name, entry, ceiling } of rows) {
  const { bytes } = await bundle(entry);
  console.log(
    `${name.padEnd(16)} ${String(bytes).padStart(6)} B${ceiling ? `, ceiling ${ceiling}${bytes > ceiling ? ': over' : ''}` : ''}`,
  );
}
