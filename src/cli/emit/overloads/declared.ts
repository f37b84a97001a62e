// Reads the function that an author has put inside an annotation.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { type Site, Unwritable } from '../site.js';
import { type Doc, docOf } from '../text/comments.js';
import { type Bindings, elementsOf, entryOf, follow, type Part, partOf } from '../types/part.js';
import type { Entry, EntryParameter } from './entry.js';

/** A parameter as it was declared. Its type is as in an {@link EntryParameter}. */
export interface Parameter extends Omit<EntryParameter, 'type'> {
  part: Part;
}

/** One call signature, as it was declared. */
export interface Declared {
  typeParameters: readonly TS.TypeParameterDeclaration[];
  bindings?: Bindings | undefined;
  /** The type of `this`. */
  receiver?: Part | undefined;
  parameters: readonly Parameter[];
  result: Part;
  doc: Doc;
}

/** The call signatures of a function type. */
export function signaturesOf(site: Site, part: Part): Declared[] {
  const { checker } = site;
  const { node, bindings, type } = follow(checker, part);
  if (node && ts.isFunctionTypeNode(node)) return [readSignature(checker, node, bindings)];
  if (node && ts.isTypeLiteralNode(node)) {
    return node.members.filter(ts.isCallSignatureDeclaration).map((each) => readSignature(checker, each, bindings));
  }
  if (node && ts.isIntersectionTypeNode(node)) {
    return node.types.flatMap((member) => signaturesOf(site, partOf(checker, member, bindings)));
  }
  const signatures = type.flags & ts.TypeFlags.TypeParameter ? [] : type.getCallSignatures();
  if (signatures.length > 0) return signatures.map((signature) => readResolved(checker, signature));
  throw new Unwritable(site.scope, 'an annotation whose function has no known signature', 'write the signature in it');
}

/** A signature that stands in the source. */
export function readSignature(
  checker: TS.TypeChecker,
  declaration: TS.SignatureDeclaration,
  bindings?: Bindings,
): Declared {
  return assemble(checker, declaration, bindings, ({ type }) => partOf(checker, type, bindings));
}

/** A signature that the compiler has found. Each type keeps its text, unless type arguments have changed it. */
function readResolved(checker: TS.TypeChecker, signature: TS.Signature): Declared {
  const declaration = signature.getDeclaration();
  const unchanged = checker.getSignatureFromDeclaration(declaration);
  const typeIn = (each: TS.Signature | undefined, node: TS.Node): TS.Type | undefined => {
    if (node === declaration) return each?.getReturnType();
    const parameter = each?.parameters.find(({ valueDeclaration }) => valueDeclaration === node);
    return parameter && checker.getTypeOfSymbol(parameter);
  };
  return assemble(checker, declaration, undefined, (node) => {
    const type = typeIn(signature, node);
    return !type || type === typeIn(unchanged, node) ? partOf(checker, node.type) : { type };
  });
}

function assemble(
  checker: TS.TypeChecker,
  declaration: TS.SignatureDeclaration,
  bindings: Bindings | undefined,
  typeOf: (node: TS.SignatureDeclaration | TS.ParameterDeclaration) => Part,
): Declared {
  const receiver = declaration.parameters.find(({ name }) => name.getText() === 'this');
  const parameters = declaration.parameters.flatMap((parameter, index): Parameter[] => {
    if (parameter === receiver) return [];
    // A pattern that takes one item apart would not fit an array.
    const name = ts.isIdentifier(parameter.name) ? parameter.name.getText() : `value${index + 1}`;
    const part = typeOf(parameter);
    if (parameter.dotDotDotToken) return spreadOut(checker, name, part);
    return [{ name, part, presence: parameter.questionToken || parameter.initializer ? 'optional' : 'required' }];
  });
  const result = typeOf(declaration);
  // A predicate speaks of one item, which an entry for arrays does not have.
  const isPredicate = result.node !== undefined && ts.isTypePredicateNode(result.node);
  return {
    typeParameters: declaration.typeParameters ?? [],
    bindings,
    receiver: receiver && typeOf(receiver),
    parameters,
    result: isPredicate ? { type: result.type } : result,
    doc: ts.isFunctionTypeNode(declaration) ? [] : docOf(declaration),
  };
}

/** The parameters that a rest parameter of this type stands for. */
function spreadOut(checker: TS.TypeChecker, name: string, list: Part): Parameter[] {
  const elements = elementsOf(checker, list);
  if (elements?.slice(0, -1).every(({ presence }) => presence !== 'rest')) {
    return elements.map((element, index) => ({ ...element, name: element.name ?? `${name}${index + 1}` }));
  }
  const part = elements || list.type.isTypeParameter() ? undefined : entryOf(checker, list);
  return [part ? { name, part, presence: 'rest' } : { name, part: list, presence: 'spread' }];
}

/** A parameter that keeps its declared type. */
export function asDeclared(site: Site, { part, ...parameter }: Parameter): EntryParameter {
  return { ...parameter, type: site.write(part) };
}

/** An entry with the type parameters, the `this` and the comment of a declared signature. */
export function entryFor(site: Site, declared: Declared, parameters: readonly EntryParameter[], result: string): Entry {
  const { typeParameters, bindings, receiver, doc } = declared;
  const clause = (keyword: string, node: TS.TypeNode | undefined): string =>
    node ? ` ${keyword} ${site.write(partOf(site.checker, node, bindings))}` : '';
  return {
    typeParameters: typeParameters.map(({ modifiers, name, constraint, default: fallback }) => {
      const words = [...(modifiers ?? []), name].map((word) => word.getText());
      return words.join(' ') + clause('extends', constraint) + clause('=', fallback);
    }),
    parameters: [
      ...(receiver ? [asDeclared(site, { name: 'this', part: receiver, presence: 'required' })] : []),
      ...parameters,
    ],
    result,
    doc,
  };
}
