// Makes items from the type of a parameter.
import type TS from 'typescript';
import { asserted, BIGINT, constant, DATE, type Item, itemKey, NUMBER, record, TEXT, tuple } from '../calls/items.js';
import { ts } from '../compiler.js';
import { MAX_ITEMS } from '../limits.js';
import { distinct } from '../lists.js';
import { arrayType } from '../source-text.js';
import type { Verdict } from './verdicts.js';
import { hasFlag, isBuiltIn, isOptional, tupleElements, typeArguments, typeSource, unionMembers } from './types.js';

const { TypeFlags } = ts;

/** How deep records and tuples are built inside each other. */
const MAX_DEPTH = 4;

/** What a parameter takes. */
export interface Contents {
  /** The types that are left once unions and arrays are opened. */
  leaves: TS.Type[];
  /** The items that can be made of those, numbers first. */
  items: Item[];
  /** Whether the type may admit an array of them. */
  mayNest: boolean;
}

/** Opens the type of a parameter. `root` is the module, by which an enum is named. */
export function contentsOf(root: Verdict, type: TS.Type): Contents {
  const checker = root.program.getTypeChecker();
  const leaves: TS.Type[] = [];
  let mayNest = false;

  const queue = new Set([type]);
  for (const each of queue) {
    const element = elementType(root, each);
    const constraint = constraintOf(checker, each);
    if (each.isUnion()) for (const member of each.types) queue.add(member);
    else if (element ?? constraint) queue.add(element ?? constraint ?? each);
    else leaves.push(each);
    mayNest ||= element !== undefined || isOpen(checker, each);
    // A recursive type may give a new one at every level.
    if (queue.size > 1000) break;
  }
  return { leaves, items: itemsOf(root, leaves, 0), mayNest };
}

/** What an array, or something that an array can stand for, holds. A tuple of fixed length is an item instead. */
function elementType({ program }: Verdict, type: TS.Type): TS.Type | undefined {
  const checker = program.getTypeChecker();
  const elements = tupleElements(checker, type);
  if (elements) return elements.find(({ presence }) => presence === 'rest')?.type;
  if (isBuiltIn(program, type.symbol) && type.symbol.name === 'Iterable') return typeArguments(checker, type)[0];
  const isList = hasFlag(type, TypeFlags.Object | TypeFlags.Intersection) && !type.getStringIndexType();
  // A typed array has an index too, but no plain array is one.
  return isList && !type.getProperty('BYTES_PER_ELEMENT') ? type.getNumberIndexType() : undefined;
}

function constraintOf(checker: TS.TypeChecker, type: TS.Type): TS.Type | undefined {
  const isGeneric = [type, ...(type.isIntersection() ? type.types : [])].some((part) =>
    hasFlag(part, TypeFlags.InstantiableNonPrimitive | TypeFlags.Index),
  );
  const constraint = isGeneric ? (checker.getBaseConstraintOfType(type) ?? checker.getAnyType()) : undefined;
  return constraint === type ? undefined : constraint;
}

/** Whether a type takes nearly anything, as `unknown` and `{}` do. */
function isOpen(checker: TS.TypeChecker, type: TS.Type): boolean {
  return (
    !type.isUnion() &&
    [checker.getNumberType(), checker.getStringType()].every((each) => checker.isTypeAssignableTo(each, type))
  );
}

/** The items of some types. `null` and `undefined` are made only where nothing else is meant. */
function itemsOf(root: Verdict, types: readonly TS.Type[], depth: number): Item[] {
  const meant = types.filter((type) => !hasFlag(type, TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void));
  if (meant.length === 0) return types.map((type) => constant(hasFlag(type, TypeFlags.Null) ? null : undefined));

  const booleans = meant.filter((type) => hasFlag(type, TypeFlags.BooleanLiteral));
  const items = meant.flatMap((type) =>
    booleans.length === 2 && booleans.includes(type)
      ? [constant(true, 'boolean'), constant(false, 'boolean')]
      : itemsOfOne(root, type, depth),
  );
  return distinct([...items.filter((item) => item === NUMBER), ...items], itemKey).slice(0, MAX_ITEMS);
}

function itemsOfOne(root: Verdict, type: TS.Type, depth: number): Item[] {
  const checker = root.program.getTypeChecker();
  const isWide = !hasFlag(type, TypeFlags.EnumLike | TypeFlags.Literal);
  if (isWide && checker.isTypeAssignableTo(checker.getNumberType(), type)) return [NUMBER];
  if (hasFlag(type, TypeFlags.String)) return [TEXT];
  if (hasFlag(type, TypeFlags.BigInt)) return [BIGINT];
  if (hasFlag(type, TypeFlags.BooleanLiteral)) return [constant(checker.typeToString(type) === 'true')];
  if (type.isLiteral()) {
    const item = constant(
      typeof type.value === 'object' ? BigInt(checker.typeToString(type).slice(0, -1)) : type.value,
    );
    return [hasFlag(type, TypeFlags.EnumLiteral) ? asserted(item, typeSource(root, type)) : item];
  }
  if (hasFlag(type, TypeFlags.NonPrimitive)) return [record([])];
  if (isBuiltIn(root.program, type.symbol) && type.symbol.name === 'Date') return [DATE];

  const branded =
    type.isIntersection() && type.types.find((part) => hasFlag(part, TypeFlags.Number | TypeFlags.String));
  if (branded) return itemsOfOne(root, branded, depth).map((item) => asserted(item, typeSource(root, type)));
  if (depth >= MAX_DEPTH || !hasFlag(type, TypeFlags.Object | TypeFlags.Intersection)) return [];
  return checker.isTupleType(type) ? tuplesOf(root, type, depth + 1) : recordsOf(root, type, depth + 1);
}

function tuplesOf(root: Verdict, type: TS.Type, depth: number): Item[] {
  const elements = tupleElements(root.program.getTypeChecker(), type) ?? [];
  const parts = elements
    .filter(({ presence }) => presence === 'required')
    .map((each) => partsOf(root, each.type, depth)[0]);
  return parts.length > 0 && parts.every((part) => part !== undefined) ? [tuple(parts)] : [];
}

/** A record of the required properties; then one for each choice of a flag or a mode, which may change the result. */
function recordsOf(root: Verdict, type: TS.Type, depth: number): Item[] {
  const checker = root.program.getTypeChecker();
  const isInstance = ((type.symbol?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)) !== 0;
  const isCallable = type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  const properties = checker.getPropertiesOfType(type);
  const hasMethod = properties.some((each) => !isOptional(each) && each.flags & ts.SymbolFlags.Method);
  if (isInstance || isCallable || hasMethod) return [];

  const required = new Map<string, Item>();
  const choices: [name: string, item: Item][] = [];
  for (const property of properties) {
    const parts = partsOf(root, checker.getTypeOfSymbol(property), isOptional(property) ? MAX_DEPTH : depth);
    if (!isOptional(property)) {
      if (!parts[0]) return [];
      required.set(property.name, parts[0]);
    }
    for (const part of parts.filter(isChoice)) choices.push([property.name, part]);
  }
  const indexed = type.getStringIndexType();
  const [entry] = indexed && properties.length === 0 ? partsOf(root, indexed, depth) : [];
  if (entry) required.set('a', entry);

  return [record([...required]), ...choices.map((choice) => record([...new Map([...required, choice])]))];
}

function isChoice(item: Item): boolean {
  return item.element(2).source === item.element(3).source;
}

/** The items for a property or a tuple's element. An array is whole there, and has two elements. */
function partsOf(root: Verdict, type: TS.Type, depth: number): Item[] {
  const members = unionMembers(constraintOf(root.program.getTypeChecker(), type) ?? type);
  const singles = members.filter((member) => !elementType(root, member));
  const lists = members.flatMap((member) => {
    const element = depth < MAX_DEPTH ? elementType(root, member) : undefined;
    const [item] = element ? partsOf(root, element, depth + 1) : [];
    return item ? [tuple([item, item], arrayType(item.type, 1))] : [];
  });
  const items = [...itemsOf(root, singles, depth), ...lists];
  const mayBeNull = members.some((member) => hasFlag(member, TypeFlags.Null));
  return items.length === 0 && mayBeNull ? [constant(null)] : items;
}
