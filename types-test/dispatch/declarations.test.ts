import { afterAll, expect, test } from 'vitest';
import type { CompilerVersion } from '../../scripts/compilers.js';
import { readText } from '../../scripts/project.js';
import { createWorkspace } from '../../test/package/consumer.js';
import { IS_EXACT } from '../support/exact-claim.js';

const LIBRARY = `
  import { anything, arrayOf, both, dispatch, either, isCallable, isMatrix, isVector, not, openDispatch } from 'rankwise';
  import { type PatternLike, rest, trait, tupleOf, where } from 'rankwise';
  export class Cat { name = 'cat' }
  export class Dog { name = 'dog' }
  class Secret { private key = 1 }
  export const secret = new Secret();
  export const Sized = trait<{ size: number }>('Sized').implement(Set);
  export const Nothing = trait('Nothing', (x): x is null => x === null);
  export const rows = arrayOf(isVector);
  export const kind = dispatch('kind')
    .method([Cat], () => 'cat' as const)
    .method([Secret], (one) => one)
    .method([Nothing], () => 'nothing' as const)
    .method([Sized], (sized) => sized.size)
    .method([isVector], (vector) => vector)
    .method([both(isMatrix, rows)], () => 'matrix' as const)
    .method([where(String, Boolean), rest(either(Number, tupleOf(not(isCallable))))], (text, ...others) => others.length);
  export const twice = <T extends Cat | null>(x: T) => kind(x);
  export const listsOf = <P extends PatternLike>(item: P) => kind.method([arrayOf(item), Number], (list) => list);
  export const show = openDispatch<[value: unknown], string>('show').add([anything], () => '?');
`;

const CONSUMER = `
  import { type AnyContainer, isVector } from 'rankwise';
  import { Cat, Dog, kind, listsOf, secret, show, Sized, twice } from './library.js';
  type Same<A, B> = ${IS_EXACT}<A, B>;
  declare const typeOf: <Actual>(actual: Actual) => { is<Expected>(same: Same<Actual, Expected>): void };
  typeOf(kind(new Cat())).is<'cat'>(true);
  typeOf(kind(secret)).is<typeof secret>(true);
  typeOf(kind([1, 2])).is<AnyContainer>(true);
  typeOf(kind([[1], [2]])).is<'matrix'>(true);
  typeOf(kind('a', 1, [2])).is<number>(true);
  typeOf(twice(null)).is<'nothing'>(true);
  typeOf(listsOf(String)(['a'], 1)).is<string[]>(true);
  typeOf(kind.method([Cat], () => 0 as const)(new Cat())).is<0>(true);
  typeOf(kind.method([Dog], () => 0 as const)(new Cat())).is<'cat' | 0>(true);
  typeOf(kind.method([isVector], () => 0 as const)([1])).is<0>(true);
  show.add([Sized.implement(Map)], (sized) => sized.size.toFixed());
  // @ts-expect-error
  kind(true);
`;

const workspace = createWorkspace();
afterAll(() => workspace.remove());

test('a consumer of emitted declarations sees the types that the library saw', async () => {
  const project = workspace.project('zoo');
  for (const file of ['package.json', 'dist/index.d.ts', 'dist/index.d.cts'])
    project.write({ [`node_modules/rankwise/${file}`]: readText(file) });
  project.write({ 'library.ts': LIBRARY, 'consumer.ts': CONSUMER });
  project.write({
    'tsconfig.json': project.read('tsconfig.json').replace('"skipLibCheck":false', '"skipLibCheck":true'),
  });
  const fromDeclarations = CONSUMER.replace('./library.js', './emitted.js');
  for (const version of ['5.4', '7'] satisfies CompilerVersion[]) {
    expect(await project.compile(version), version).toEqual([]);
    project.write({ 'emitted.d.ts': project.read('library.d.ts'), 'later.ts': fromDeclarations });
    expect(await project.compile(version), version).toEqual([]);
  }
});
