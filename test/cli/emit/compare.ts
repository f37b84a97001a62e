// Makes the same calls of drawn annotations and of their overloads, and has the compiler compare them.
import ts from 'typescript';
import { product } from '../../../src/cli/lists.js';
import { diceFor } from '../../../types-test/mirror/dice.js';
import { type Argument, drawAnnotation, PRELUDE } from './draw.js';
import { emitFiles, programOf } from './in-process.js';

const CALLS_EACH = 8;

/** Draws so many annotations, and gives each fault of their overloads. `plant` may spoil those first. */
export function compareDrawn(seed: number, count: number, plant = (written: string) => written) {
  const drawn = diceFor(seed, count).map(drawAnnotation);
  const declarations = drawn.map(({ type }, index) => `export const f${index}: ${type};`);
  const annotated = ["import type * as R from 'rankwise';", PRELUDE, ...declarations].join('\n');
  const written = plant(emitFiles({ 'index.d.ts': annotated })['index.d.ts']);

  const sourceOf = (index: number, list: Argument[]) => `f${index}(${list.map(({ source }) => source).join(', ')})`;
  const calls = drawn.flatMap((annotation, index) =>
    Array.from({ length: CALLS_EACH }, () => {
      const list = annotation.call();
      const plainCalls = product(list.map((each) => each.members ?? [each])).map((each) => sourceOf(index, each));
      return { annotation, list, source: sourceOf(index, list), plainCalls };
    }),
  );
  const lines = new Set(
    calls.flatMap(({ source, plainCalls }) => [`W.${source}`, ...[source, ...plainCalls].map((each) => `A.${each}`)]),
  );
  const typeOf = typesOf([...lines], { 'annotated.d.ts': annotated, 'written.d.ts': written });

  const faults = calls.flatMap(({ annotation, list, source, plainCalls }) => {
    const [exact, emitted] = [typeOf(`A.${source}`), typeOf(`W.${source}`)];
    const isPlain = list.every((each) => !each.hasLengths && !each.members);
    const fault = (text: string) => `${text}: ${source} for ${annotation.type}: ${emitted?.text}, not ${exact?.text}`;
    if (!emitted) return exact && plainCalls.every((each) => typeOf(`A.${each}`)) ? [fault('refused')] : [];
    if (!exact) return list.some((each) => each.hasLengths) ? [] : [fault('admitted')];
    if (!exact.fits(emitted.type)) return [fault('false')];
    return isPlain && !annotation.mayWiden && !emitted.fits(exact.type) ? [fault('wide')] : [];
  });
  return { faults, compiled: calls.filter(({ source }) => typeOf(`W.${source}`)).length, calls: calls.length };
}

/** A function that gives the type of each of these calls, or `undefined` if it does not compile. */
function typesOf(calls: string[], modules: Record<string, string>) {
  const header = `import * as A from './annotated.js'; import * as W from './written.js';
    import type { User } from './annotated.js'; declare function of<T>(): T;`;
  const { program, last } = programOf({ ...modules, 'calls.ts': [header, ...calls].join(';\n') });
  const checker = program.getTypeChecker();
  const lineOf = (position = 0) => last.getLineAndCharacterOfPosition(position).line;
  const refused = new Set(program.getSemanticDiagnostics(last).map(({ start }) => lineOf(start)));
  const accepted = last.statements.filter(ts.isExpressionStatement).filter((each) => !refused.has(lineOf(each.end)));
  const types = new Map(
    accepted.map(({ expression }) => [expression.getText(), checker.getTypeAtLocation(expression)]),
  );
  return (call: string) => {
    const type = types.get(call);
    const fits = (other: ts.Type) => checker.isTypeAssignableTo(type!, other);
    // A call that must fail may compile, and have no value.
    if (!type || type.flags & ts.TypeFlags.Never) return undefined;
    return { type, text: checker.typeToString(type), fits };
  };
}
