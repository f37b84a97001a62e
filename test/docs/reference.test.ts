import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { readText } from '../../scripts/project.js';
import { publicExports, tagsOf } from '../../scripts/public-api.js';
import { privateNamesIn } from '../../types-test/support/private-names.js';

const exported = publicExports();
const functions = exported.filter(({ declarations }) => declarations.some(ts.isFunctionDeclaration));
const aliases = exported[0].declarations[0].getSourceFile().statements.filter(ts.isTypeAliasDeclaration);
const codes = readText('src/errors.ts').match(/(?<=')[A-Z_]{6,}(?=')/g)!;

/** The lists of names that an editor shows for a rest parameter of this type: the labels of its tuples, through aliases. */
function labelsIn(type: ts.Node | undefined, seen: Set<ts.Node> = new Set()): string[][] {
  if (!type || seen.has(type)) return [];
  seen.add(type);
  const within = (parts: readonly (ts.Node | undefined)[]) => parts.flatMap((part) => labelsIn(part, seen));
  if (ts.isTupleTypeNode(type)) return [type.elements.filter(ts.isNamedTupleMember).map(({ name }) => name.text)];
  if (ts.isUnionTypeNode(type)) return within(type.types);
  if (ts.isConditionalTypeNode(type)) return within([type.checkType, type.trueType, type.falseType]);
  if (!ts.isTypeReferenceNode(type)) return [];
  const alias = aliases.find(({ name }) => name.text === type.typeName.getText());
  return within([alias?.type, ...(type.typeArguments ?? [])]);
}

function parameterLists({ parameters }: ts.SignatureDeclaration): string[][] {
  // The first parameter of `lift` is cut from the same labelled lists as its others.
  const names = parameters
    .map(({ name }) => name.getText())
    .filter((name) => !['this', 'fnOrSignature'].includes(name));
  const last = parameters.at(-1);
  const labelled = last?.dotDotDotToken ? labelsIn(last.type).filter((labels) => labels.length > 0) : [];
  return labelled.length > 0 ? labelled.map((labels) => [...names.slice(0, -1), ...labels]) : [names];
}

describe.each(functions)('$name', (entry) => {
  // The arguments that `map` passes are only tolerated.
  const real = entry.declarations
    .filter(ts.isFunctionDeclaration)
    .flatMap(parameterLists)
    .filter((names) => !names.join().endsWith(',index,array'));
  const readable = tagsOf(entry, 'signature').map((text) => {
    const source = ts.createSourceFile('signature.ts', `function ${text.slice(1, -1)};`, ts.ScriptTarget.Latest, true);
    return source.statements[0] as ts.FunctionDeclaration;
  });

  test('has readable signatures that name its real parameters, in order', () => {
    const lists = readable.flatMap(parameterLists);
    expect(new Set(readable.map(({ name }) => name?.text))).toEqual(new Set([entry.name]));
    for (const list of lists) expect(real).toContainEqual(list);
    expect(new Set(lists.flat())).toEqual(new Set(real.flat()));
  });

  test('describes each parameter, its result, and what it throws', () => {
    expect(new Set(tagsOf(entry, 'param').map((text) => /\w+/.exec(text)![0]))).toEqual(new Set(real.flat()));
    expect(tagsOf(entry, 'returns')).toHaveLength(1);
    expect(tagsOf(entry, 'throws')).not.toEqual([]);
    expect(codes).toEqual(
      expect.arrayContaining(
        tagsOf(entry, 'throws')
          .join()
          .match(/[A-Z_]{6,}/g) ?? [],
      ),
    );
  });
});

test('the reference has a signature for every export, and none shows a private type', () => {
  const blocks = [...readText('docs/api.md').matchAll(/```ts signature\n([^]*?)```/g)].map(([, text]) => text);
  expect(blocks).toHaveLength(exported.length);
  for (const block of blocks) {
    const code = block.replaceAll(/\/\*[^]*?\*\//g, '');
    // A type parameter may have the name of a private type.
    const own = [...code.matchAll(/^(?:function|type|interface) \w+<([^]*?)>(?:\(| =| \{| extends)/gm)].flatMap(
      ([, list]) => list.match(/(?<=^\s*|,\s+|in out )\w+/g) ?? [],
    );
    expect.soft(privateNamesIn(code, own), block).toEqual([]);
  }
});
