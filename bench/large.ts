// Times the large programs on TypeScript 6, each in a process of its own. The time includes starting the compiler.
import { compileInScope } from '../types-test/generic/scope.js';
import { largePrograms } from '../types-test/large/programs.js';

for (const [name, source] of [['an empty program', ''], ...largePrograms]) {
  const start = performance.now();
  const [compiled] = await compileInScope([source], { compiler: '6' });
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${name.padEnd(38)}${seconds.padStart(5)} s${String(compiled?.instantiations).padStart(9)} ${compiled?.errors.join() ?? ''}`,
  );
}
