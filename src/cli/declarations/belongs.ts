// Whether a value belongs to a type. The compiler compares the primitives; this file follows the nesting down to them.
import type TS from 'typescript';
import { ts } from '../compiler.js';
import type { ArraySnapshot, ObjectSnapshot, Snapshot } from '../sandbox/snapshot.js';
import type { Primitive } from '../source-text.js';
import type { Typed } from './verdicts.js';
import { hasFlag, isBuiltIn, isHidden, isOptional, type TupleElement, tupleElements, typeArguments } from './types.js';

const { TypeFlags } = ts;

/** The built-in types whose type arguments describe their contents, and how many of them do. */
const CONTAINERS = new Map(
  Object.entries({ Iterable: 1, ArrayLike: 1, Set: 1, ReadonlySet: 1, Map: 2, ReadonlyMap: 2 }),
);

/** The built-in members that make a protocol. Others may be newer than the Node that runs the calls. */
const PROTOCOLS = new Set(['length', 'then', 'next', '@iterator', '@asyncIterator']);

interface Context {
  program: TS.Program;
  checker: TS.TypeChecker;
  echoes: ReadonlySet<unknown>;
}

/**
 * Whether a value belongs to a type. A literal type among the `echoes` counts as its wide type: `abs<T>(x: T): T` gives
 * the type `4` for the argument `4`, and means only that a number comes back.
 */
export function belongs(value: Snapshot, { program, type }: Typed, echoes: ReadonlySet<unknown>): boolean {
  return fits(value, type, { program, checker: program.getTypeChecker(), echoes });
}

function fits(value: Snapshot, type: TS.Type, context: Context): boolean {
  if (value.kind === 'unread' || hasFlag(type, TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Void)) return true;
  if (type.isUnion()) return type.types.some((member) => fits(value, member, context));
  if (type.isIntersection()) return withoutBrands(type, context).every((member) => fits(value, member, context));
  if (value.kind === 'primitive') return primitiveFits(value.value, type, context);
  if (value.kind === 'symbol') return hasFlag(type, TypeFlags.ESSymbolLike) || asksNothing(type, context);
  if (hasFlag(type, TypeFlags.NonPrimitive) || asksNothing(type, context)) return true;
  if (!hasFlag(type, TypeFlags.Object)) return false;

  const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  if (value.kind === 'array') return !isCallable && arrayFits(value, type, context);
  if (value.kind === 'object') return !isCallable && objectFits(value, type, context);
  if (value.kind === 'promise') {
    const awaited = context.checker.getAwaitedType(type);
    return awaited !== undefined && awaited !== type && fits(value.value, awaited, context);
  }
  return isCallable || type.symbol?.name === 'Function';
}

/** Whether a type is `{}` or `Object`. */
function asksNothing(type: TS.Type, { checker }: Context): boolean {
  const takes = (other: TS.Type): boolean => checker.isTypeAssignableTo(other, type);
  return takes(checker.getESSymbolType()) && takes(checker.getNumberType());
}

/** The members of an intersection. Beside a primitive or an array, a record is a brand that no value carries. */
function withoutBrands({ types }: TS.IntersectionType, { checker }: Context): readonly TS.Type[] {
  const cores = types.filter(
    (member) => !hasFlag(member, TypeFlags.Object) || checker.isArrayType(member) || checker.isTupleType(member),
  );
  return cores.some((core) => !hasFlag(core, TypeFlags.NonPrimitive)) ? cores : types;
}

function primitiveFits(value: Primitive, type: TS.Type, context: Context): boolean {
  const { checker, echoes } = context;
  const only = literalValue(type, context);
  if (only !== undefined) return only === value || (typeof only === typeof value && echoes.has(only));
  if (hasFlag(type, TypeFlags.Enum)) return typeof value === 'number' || typeof value === 'string';
  return checker.isTypeAssignableTo(typeOfPrimitive(value, checker), type);
}

/** The one value of a literal type or an enum's member. */
function literalValue(type: TS.Type, { checker }: Context): Primitive {
  if (hasFlag(type, TypeFlags.BooleanLiteral)) return checker.typeToString(type) === 'true';
  if (!type.isLiteral()) return undefined;
  return typeof type.value === 'object' ? BigInt(checker.typeToString(type).slice(0, -1)) : type.value;
}

function typeOfPrimitive(value: Primitive, checker: TS.TypeChecker): TS.Type {
  if (typeof value === 'string') return checker.getStringLiteralType(value);
  if (typeof value === 'number') return checker.getNumberType();
  if (typeof value === 'bigint') return checker.getBigIntType();
  if (typeof value === 'boolean') return checker.getBooleanType();
  return value === null ? checker.getNullType() : checker.getUndefinedType();
}

function arrayFits(array: ArraySnapshot, type: TS.Type, context: Context): boolean {
  const elements = tupleElements(context.checker, type);
  if (elements) return tupleFits(array, elements, context);

  const element = type.getNumberIndexType();
  if (element && !array.items.every((item) => fits(item, element, context))) return false;
  if (context.checker.isArrayType(type)) return true;
  const inherited = new Set(['@iterator', ...Object.getOwnPropertyNames(Array.prototype)]);
  const own = new Map([...array.own, ...array.items.map((item, index) => [String(index), item] as const)]);
  const asObject: ObjectSnapshot = { kind: 'object', classes: ['Array'], own, inherited, contents: [array.items] };
  return !type.getStringIndexType() && objectFits(asObject, type, context);
}

function tupleFits({ length, items }: ArraySnapshot, elements: readonly TupleElement[], context: Context): boolean {
  const rest = elements.findIndex(({ presence }) => presence === 'rest');
  const least = elements.filter(({ presence }) => presence === 'required').length;
  if (length < least || (rest < 0 && length > elements.length)) return false;

  return items.every((item, index) => {
    const place = rest < 0 || index < rest ? index : Math.max(rest, elements.length - (length - index));
    const element = elements[place];
    return element !== undefined && fits(item, element.type, context);
  });
}

function objectFits(object: ObjectSnapshot, type: TS.Type, context: Context): boolean {
  const { program, checker } = context;
  if (checker.isArrayType(type) || checker.isTupleType(type)) return false;

  const name = type.symbol?.name ?? '';
  const isInstance = object.classes.includes(name);
  if (isBuiltIn(program, type.symbol)) {
    const isClass = (type.symbol.flags & ts.SymbolFlags.Variable) !== 0;
    if (isClass && !isInstance) return false;
    if (CONTAINERS.get(name) === object.contents.length && !contentsFit(object, type, context)) return false;
  }

  const properties = checker.getPropertiesOfType(type);
  const indexed = type.getStringIndexType();
  const others = [...object.own].filter(([key]) => !properties.some((property) => property.name === key));
  return (
    properties.every((property) => propertyFits(object, property, isInstance, context)) &&
    (!indexed || others.every(([, value]) => fits(value, indexed, context)))
  );
}

function contentsFit({ contents }: ObjectSnapshot, type: TS.Type, context: Context): boolean {
  return typeArguments(context.checker, type).every((argument, index) =>
    (contents[index] ?? []).every((item) => fits(item, argument, context)),
  );
}

/** An instance of the declared class is that class, whichever members it lacks and whatever its `_private` ones hold. */
function propertyFits(object: ObjectSnapshot, property: TS.Symbol, isInstance: boolean, context: Context): boolean {
  // The compiler names a symbol's property `__@iterator@12`.
  const symbolName = /^__(@\w+)@\d+$/.exec(property.name)?.[1];
  const name = symbolName ?? property.name;
  const isIncidental = symbolName !== undefined || isBuiltIn(context.program, property);
  if (isHidden(property) || (isInstance && name.startsWith('_')) || (isIncidental && !PROTOCOLS.has(name))) return true;

  const value = object.own.get(name);
  const type = context.checker.getTypeOfSymbol(property);
  if (value) return fits(value, type, context);
  const isAbsent: Snapshot = { kind: 'primitive', value: undefined };
  return isInstance || isOptional(property) || object.inherited.has(name) || fits(isAbsent, type, context);
}
