// Questions about the compiler's types that it has no one call for.
import type TS from 'typescript';
import { ts } from '../compiler.js';
import type { Typed, Verdict } from './verdicts.js';

/** Whether a type has any of some flags. */
export function hasFlag(type: TS.Type, flags: TS.TypeFlags): boolean {
  return (type.flags & flags) !== 0;
}

/** The members of a union; any other type is its own only member. */
export function unionMembers(type: TS.Type): readonly TS.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The type arguments of a generic class, interface, array or tuple. */
export function typeArguments(checker: TS.TypeChecker, type: TS.Type): readonly TS.Type[] {
  const isReference =
    hasFlag(type, ts.TypeFlags.Object) && (type as TS.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  if (!isReference) return [];
  // The last argument may be the type of `this`.
  const reference = type as TS.TypeReference;
  return checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0);
}

/** One element of a tuple type, or one parameter of a function. */
export interface TupleElement {
  name: string | undefined;
  /** For a rest element, the type of each value. */
  type: TS.Type;
  presence: 'required' | 'optional' | 'rest';
}

/** The elements of a tuple type, or `undefined` for another type. */
export function tupleElements(checker: TS.TypeChecker, type: TS.Type): TupleElement[] | undefined {
  if (!checker.isTupleType(type)) return undefined;
  const { elementFlags, labeledElementDeclarations } = (type as TS.TupleTypeReference).target;
  return typeArguments(checker, type).map((element, index) => {
    const flags = elementFlags[index] ?? ts.ElementFlags.Required;
    const label = labeledElementDeclarations?.[index]?.name;
    return {
      name: label && ts.isIdentifier(label) ? label.text : undefined,
      type: element,
      presence: flags & ts.ElementFlags.Variable ? 'rest' : flags & ts.ElementFlags.Optional ? 'optional' : 'required',
    };
  });
}

/** Whether a symbol is declared in one of the compiler's own `lib` files. */
export function isBuiltIn(program: TS.Program, symbol: TS.Symbol | undefined): boolean {
  return symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile())) ?? false;
}

/** Whether a property is optional. */
export function isOptional(property: TS.Symbol): boolean {
  return (property.flags & ts.SymbolFlags.Optional) !== 0;
}

/** Whether a property is private or protected. */
export function isHidden({ valueDeclaration, name }: TS.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return name.startsWith('#') || (modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
}

const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/** A type as a hover shows it. */
export function shownType({ program, type }: Typed): string {
  return program.getTypeChecker().typeToString(type, undefined, IN_FULL);
}

/** A type as source for the file of a verdict: `lib.Matrix`. It does not compile if the module hides the name. */
export function typeSource({ program, node }: Verdict, type: TS.Type): string {
  return program.getTypeChecker().typeToString(type, node.getSourceFile(), IN_FULL);
}
