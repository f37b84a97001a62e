// Prints a type that the compiler has resolved. Its own printer would name rankwise, and files by their full paths.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { isFromRankwise } from '../../declarations/annotations.js';
import { hasFlag, isOptional, tupleElements, typeArguments, unionMembers } from '../../declarations/types.js';
import { literal, propertyKey } from '../../source-text.js';
import { Mismatch, type Site, Unwritable } from '../site.js';
import { applied, arrays, beforePostfix, intersection, readonlyArrays, union } from '../text/type-text.js';
import { CONTAINERS, writeContainer } from './containers.js';
import { nameIn } from './names.js';
import { mentionsRankwise } from './symbols.js';

/** A type, with the program and the place in which it was resolved. */
export interface Resolved {
  checker: TS.TypeChecker;
  scope: TS.Node;
  type: TS.Type;
}

const STAND_IN = '~standsFor';

/** A quoted type that is surely one item, and is printed as `name`. A type parameter in its place would resolve nothing. */
export function standIn(name: string): string {
  return `{ '${STAND_IN}': ${literal(name)} }`;
}

const { TypeFlags } = ts;
const LITERAL = TypeFlags.Literal | TypeFlags.Boolean | TypeFlags.TemplateLiteral;
const KEYWORD =
  TypeFlags.Any |
  TypeFlags.Unknown |
  TypeFlags.Never |
  TypeFlags.Void |
  TypeFlags.Undefined |
  TypeFlags.Null |
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.BigInt |
  TypeFlags.ESSymbol |
  TypeFlags.NonPrimitive;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/** The text by which a type is known in every program, as a key for the `names` of {@link printType}. */
export function keyOf(checker: TS.TypeChecker, type: TS.Type): string {
  return checker.typeToString(type, undefined, FORMAT);
}

/** A resolved type as source for a site. `names` has the author's own text for some types. */
export function printType(resolved: Resolved, site: Site, names: ReadonlyMap<string, string> = new Map()): string {
  const { checker, scope } = resolved;
  const entered = new Set<TS.Type>();
  return print(resolved.type);

  function print(type: TS.Type): string {
    if (entered.has(type)) refuse(type, 'which refers to itself', 'declare a type of your own in its place');
    entered.add(type);
    const text = (names.size > 0 && names.get(keyOf(checker, type))) || byName(type) || byStructure(type);
    entered.delete(type);
    return text;
  }

  function byName(type: TS.Type): string | undefined {
    if (hasFlag(type, TypeFlags.TypeParameter)) return keyOf(checker, type);
    const { aliasSymbol, aliasTypeArguments = [] } = type;
    const isNamed = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum | ts.SymbolFlags.EnumMember;
    const symbol = aliasSymbol ?? ((type.getSymbol()?.flags ?? 0) & isNamed ? type.symbol : undefined);
    if (!symbol || (!aliasSymbol && checker.isArrayType(type))) return undefined;
    const given = aliasSymbol ? aliasTypeArguments : withoutDefaults(type);

    if (isFromRankwise(symbol)) {
      if (symbol.name === 'ShapeMismatch') throw new Mismatch(site.scope, given.map(print).join());
      if (symbol.flags & ts.SymbolFlags.Class) refuse(type, 'a class of rankwise', 'declare an interface in its place');
      const container = CONTAINERS.get(symbol.name);
      return container && writeContainer(container, given.map(print), site.helper);
    }
    // A generic alias that uses rankwise may be gone from the output.
    const alias = given.length > 0 ? aliasSymbol?.declarations?.[0] : undefined;
    if (alias && mentionsRankwise(checker, alias)) return undefined;
    const name = nameIn(checker, symbol, scope, scope);
    if (!name && !aliasSymbol) refuse(type, 'which has no name here', 'export it, and import it into this file');
    return name && applied(name, given.map(print));
  }

  /** `Float64Array` has no type parameter before TypeScript 5.7. */
  function withoutDefaults(type: TS.Type): readonly TS.Type[] {
    const given = typeArguments(checker, type);
    const isBuffer = (each: TS.Type): boolean => /^ArrayBuffer(?:Like)?$/.test(keyOf(checker, each));
    return type.getProperty('BYTES_PER_ELEMENT') && given.every(isBuffer) ? [] : given;
  }

  function byStructure(type: TS.Type): string {
    if (hasFlag(type, KEYWORD | LITERAL)) return keyOf(checker, type);
    if (type.isUnion()) return printUnion(type.types);
    if (type.isIntersection()) return printIntersection(type.types);
    if (!hasFlag(type, TypeFlags.Object) || isGenericMapping(type)) {
      refuse(type, 'which waits for a type parameter', 'write the type that its constraint gives');
    }
    if (checker.isTupleType(type)) return printTuple(type as TS.TupleTypeReference);
    const [entry] = checker.isArrayType(type) ? typeArguments(checker, type) : [];
    if (entry) return (type.symbol.name === 'Array' ? arrays : readonlyArrays)(print(entry), 1);
    return printObject(type);
  }

  /** The compiler orders a union by when it met each member, which differs from one version to the next. */
  function printUnion(members: readonly TS.Type[]): string {
    const texts = members.map(print);
    const hasBoolean = texts.includes('true') && texts.includes('false');
    const merged = texts.map((text) => (hasBoolean && /^(?:true|false)$/.test(text) ? 'boolean' : text));
    const weight = (text: string): number => (/^(?:null|undefined)$/.test(text) ? Infinity : text.split('[').length);
    return union(merged.sort((one, other) => weight(one) - weight(other) || (one < other ? -1 : 1)));
  }

  /** A length that rankwise has branded, such as a `Sym`, is a number. */
  function printIntersection(members: readonly TS.Type[]): string {
    const isBranded = members.some((member) => hasFlag(member, TypeFlags.NumberLike));
    return intersection(members.filter((member) => !isBranded || !isFromRankwise(member.getSymbol())).map(print));
  }

  function printTuple(type: TS.TupleTypeReference): string {
    const elements = (tupleElements(checker, type) ?? []).map(({ type: element, presence }, index) => {
      const isSpread = ((type.target.elementFlags[index] ?? 0) & ts.ElementFlags.Variadic) !== 0;
      if (presence === 'rest') return `...${arrays(print(element), isSpread ? 0 : 1)}`;
      return presence === 'optional' ? `${beforePostfix(printGiven(element))}?` : print(element);
    });
    return `${type.target.readonly ? 'readonly ' : ''}[${elements.join(', ')}]`;
  }

  function printObject(type: TS.Type): string {
    const standsFor = type.getProperty(STAND_IN);
    if (standsFor) return (checker.getTypeOfSymbol(standsFor) as TS.StringLiteralType).value;

    const signatures = type.getCallSignatures();
    const others = [
      ...type.getConstructSignatures().map((signature) => `new ${printSignature(type, signature, ': ')}`),
      ...checker.getIndexInfosOfType(type).map((index) => `[key: ${print(index.keyType)}]: ${print(index.type)}`),
      ...type.getProperties().map((property) => printProperty(type, property)),
    ];
    const [only] = signatures;
    if (only && signatures.length === 1 && others.length === 0) return printSignature(type, only, ' => ');
    const members = [...signatures.map((signature) => printSignature(type, signature, ': ')), ...others];
    return members.length === 0 ? '{}' : `{ ${members.join('; ')} }`;
  }

  function printProperty(owner: TS.Type, property: TS.Symbol): string {
    if (property.name.startsWith('__@')) {
      refuse(owner, 'which has a symbol for a key', 'declare a type of your own in its place');
    }
    const modifiers = property.valueDeclaration ? ts.getCombinedModifierFlags(property.valueDeclaration) : 0;
    const key = (modifiers & ts.ModifierFlags.Readonly ? 'readonly ' : '') + propertyKey(property.name);
    return `${key}${isOptional(property) ? '?' : ''}: ${print(checker.getTypeOfSymbol(property))}`;
  }

  function printSignature(owner: TS.Type, signature: TS.Signature, arrow: string): string {
    if (signature.typeParameters) refuse(owner, 'a generic function', 'name its annotation or its signature directly');
    const parameters = signature.parameters.map((parameter) => {
      const declaration = parameter.valueDeclaration as TS.ParameterDeclaration | undefined;
      const type = checker.getTypeOfSymbol(parameter);
      if (declaration?.questionToken) return `${parameter.name}?: ${printGiven(type)}`;
      return `${declaration?.dotDotDotToken ? '...' : ''}${parameter.name}: ${print(type)}`;
    });
    const predicate = checker.getTypePredicateOfSignature(signature);
    const isGuard = predicate?.kind === ts.TypePredicateKind.Identifier;
    const result = isGuard
      ? `${predicate.parameterName} is ${print(predicate.type)}`
      : print(signature.getReturnType());
    return `(${parameters.join(', ')})${arrow}${result}`;
  }

  /** The type of something optional, without the `undefined` that its `?` implies. */
  function printGiven(type: TS.Type): string {
    return printUnion(unionMembers(type).filter((member) => !hasFlag(member, TypeFlags.Undefined)));
  }

  function isGenericMapping(type: TS.Type): boolean {
    const isMapped = ((type as TS.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
    const flags = ts.NodeBuilderFlags.InTypeAlias | ts.NodeBuilderFlags.IgnoreErrors;
    return isMapped && checker.typeToTypeNode(type, undefined, flags)?.kind === ts.SyntaxKind.MappedType;
  }

  function refuse(type: TS.Type, why: string, fix: string): never {
    const shown = (type.aliasSymbol ?? type.getSymbol())?.name.replace(/^__.*/, '');
    throw new Unwritable(site.scope, `${subjectAt(site.scope) ?? (shown || 'a type')}, ${why}`, fix);
  }
}

/** The author's own words for what is being written, if they are a type. */
function subjectAt(node: TS.Node): string | undefined {
  const text = ts.isTypeNode(node) ? node.getText().replace(/import\([^)]*\)\./g, '') : undefined;
  return text && text.length > 60 ? text.replace(/<[^]*/, '<…>') : text;
}
