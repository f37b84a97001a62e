// A type together with the text that its author wrote, so that taking it apart loses no name.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { hasFlag, tupleElements, typeArguments, unionMembers } from '../../declarations/types.js';
import { aliasOf, isReference, symbolOf } from './symbols.js';

/** A type, or a part of one. With neither a node nor a text, the compiler's type is all that is known. */
export interface Part {
  readonly type: TS.Type;
  readonly node?: TS.TypeNode | undefined;
  /** What the type parameters in the node stand for. */
  readonly bindings?: Bindings | undefined;
  /** The source of a type that was made here, both written out and quoted. */
  readonly text?: { readonly written: string; readonly quoted: string };
}

/** The argument for each of some type parameters. */
export type Bindings = ReadonlyMap<TS.Symbol | undefined, Part>;

/** The part for a node. A type that is left out is `any`. */
export function partOf(checker: TS.TypeChecker, node: TS.TypeNode | undefined, bindings?: Bindings): Part {
  if (!node) return { type: checker.getAnyType() };
  if (ts.isParenthesizedTypeNode(node)) return partOf(checker, node.type, bindings);
  const bound = ts.isTypeReferenceNode(node) ? bindings?.get(symbolOf(checker, node)) : undefined;
  return bound ?? { type: checker.getTypeFromTypeNode(node), node, bindings };
}

/** The part for a type that has only a text. */
export function spelled(checker: TS.TypeChecker, written: string, quoted: string = written): Part {
  return { type: checker.getNeverType(), text: { written, quoted } };
}

/** The type arguments that are written in a reference. */
export function argumentsOf(checker: TS.TypeChecker, { node, bindings }: Part): Part[] {
  const nodes = node && isReference(node) ? (node.typeArguments ?? []) : [];
  return nodes.map((each) => partOf(checker, each, bindings));
}

/** What a part stands for, if it is one of the author's type aliases. */
export function unfold(checker: TS.TypeChecker, part: Part): Part | undefined {
  const alias = aliasOf(checker, part.node);
  if (!alias) return undefined;
  const given = argumentsOf(checker, part);
  const bindings = new Map<TS.Symbol | undefined, Part>();
  alias.typeParameters?.forEach((parameter, index) => {
    bindings.set(symbolOf(checker, parameter.name), given[index] ?? partOf(checker, parameter.default, bindings));
  });
  const body = partOf(checker, alias.type, bindings);
  return body.bindings === bindings ? { ...body, type: part.type } : body;
}

/** A part with every alias at its top unfolded. */
export function follow(checker: TS.TypeChecker, part: Part): Part {
  const body = unfold(checker, part);
  return body ? follow(checker, body) : part;
}

/** The members of a union. Any other type is its own only member, and keeps its name. */
export function membersOf(checker: TS.TypeChecker, part: Part): Part[] {
  const { node, bindings, type } = follow(checker, part);
  if (node && ts.isUnionTypeNode(node)) {
    return node.types.flatMap((member) => membersOf(checker, partOf(checker, member, bindings)));
  }
  return node || hasFlag(type, ts.TypeFlags.Boolean) ? [part] : unionMembers(type).map((member) => ({ type: member }));
}

/** The entries of an array or a tuple; `undefined` for any other type. */
export function entryOf(checker: TS.TypeChecker, part: Part): Part | undefined {
  const followed = follow(checker, part);
  const node = withoutReadonly(followed.node);
  if (node && ts.isArrayTypeNode(node)) return partOf(checker, node.elementType, followed.bindings);
  const written = soleArgument(checker, followed, ['Array', 'ReadonlyArray']);
  if (written) return written;
  const type = constraintOf(checker, followed.type);
  const entry = checker.isArrayType(type) || checker.isTupleType(type) ? type.getNumberIndexType() : undefined;
  return entry && { type: entry };
}

/** What a promise holds; `undefined` for any other type. */
export function promisedBy(checker: TS.TypeChecker, part: Part): Part | undefined {
  const followed = follow(checker, part);
  const written = soleArgument(checker, followed, ['Promise', 'PromiseLike']);
  if (written || !followed.type.getProperty('then')) return written;
  const type = checker.getAwaitedType(followed.type);
  return type && type !== followed.type ? { type } : undefined;
}

/** One element of a tuple type, or one parameter of a function. */
export interface Element {
  name: string | undefined;
  /** For a rest element, the type of each value. */
  part: Part;
  presence: 'required' | 'optional' | 'rest';
}

/** The elements of a tuple; `undefined` for any other type. */
export function elementsOf(checker: TS.TypeChecker, part: Part): Element[] | undefined {
  const followed = follow(checker, part);
  const node = withoutReadonly(followed.node);
  const written = node && ts.isTupleTypeNode(node) ? node.elements : [];
  return tupleElements(checker, followed.type)?.map(({ name, type, presence }, index, all) => {
    const element = written.length === all.length && presence !== 'rest' ? written[index] : undefined;
    const inner =
      element && (ts.isNamedTupleMember(element) || ts.isOptionalTypeNode(element)) ? element.type : element;
    const isSpread =
      element && (ts.isRestTypeNode(element) || (ts.isNamedTupleMember(element) && element.dotDotDotToken));
    return { name, presence, part: inner && !isSpread ? partOf(checker, inner, followed.bindings) : { type } };
  });
}

/** A property of an object type, if it has one of that name. */
export function propertyOf(checker: TS.TypeChecker, part: Part, name: string): Part | undefined {
  const { type, node, bindings } = follow(checker, part);
  const property = type.getProperty(name);
  const declaration = property?.valueDeclaration;
  if (declaration && ts.isPropertySignature(declaration) && declaration.parent === node) {
    return partOf(checker, declaration.type, bindings);
  }
  return property && { type: checker.getTypeOfSymbol(property) };
}

/** The constraint of a type parameter; any other type as it is. */
export function constraintOf(checker: TS.TypeChecker, type: TS.Type): TS.Type {
  return (type.isTypeParameter() && checker.getBaseConstraintOfType(type)) || type;
}

function withoutReadonly(node: TS.TypeNode | undefined): TS.TypeNode | undefined {
  return node && ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword ? node.type : node;
}

/** The type argument of a part that is one of these generic types. */
function soleArgument(checker: TS.TypeChecker, part: Part, names: readonly string[]): Part | undefined {
  const [type] = names.includes(part.type.getSymbol()?.name ?? '') ? typeArguments(checker, part.type) : [];
  const isWritten = part.node && ts.isTypeReferenceNode(part.node) && symbolOf(checker, part.node) === part.type.symbol;
  return isWritten ? type && argumentsOf(checker, part)[0] : type && { type };
}
