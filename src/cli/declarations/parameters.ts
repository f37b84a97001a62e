// The lists of parameters that a function may be called with.
import type TS from 'typescript';
import { ts } from '../compiler.js';
import { authorSignatures, isAnnotatedSignature, ruledAnnotation } from './annotations.js';
import { type TupleElement, tupleElements, typeArguments, unionMembers } from './types.js';

/** One parameter of a call. */
export interface Parameter {
  name: string | undefined;
  type: TS.Type;
  /** Whether an annotation may take arrays here, though `type` is that of one item. */
  isAnnotated: boolean;
  /** Whether it is the axis of a `Reduction`. */
  isAxis?: boolean;
  /** For the options of a `Reduction`, which have no type of their own: the key under which `type` stands. */
  key?: string;
}

/** A list for each overload and each number of arguments that it takes. */
export function parameterLists(checker: TS.TypeChecker, type: TS.Type): Parameter[][] {
  return (type.isIntersection() ? type.types : [type]).flatMap((part) =>
    ruledAnnotation(part) === 'Reduction'
      ? reductionLists(checker, part)
      : part.getCallSignatures().flatMap((signature) => signatureLists(checker, part, signature)),
  );
}

/** An annotation computes its parameters from the call, so they are read from the function that it was given. */
function signatureLists(checker: TS.TypeChecker, owner: TS.Type, signature: TS.Signature): Parameter[][] {
  const isAnnotated = isAnnotatedSignature(signature);
  const parameterTypes = signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
  const originals = isAnnotated ? authorSignatures(checker, [owner, ...parameterTypes]) : [];
  return (originals.length > 0 ? originals : [signature])
    .flatMap((each) => declaredLists(checker, each))
    .flatMap(byArity)
    .map((list) => list.map(({ name, type }) => ({ name, type, isAnnotated })));
}

/** A `Reduction` is given no function, so its parameters follow from its element and its rules. */
function reductionLists(checker: TS.TypeChecker, reduction: TS.Type): Parameter[][] {
  const [element = checker.getNumberType(), , rules] = typeArguments(checker, reduction);
  const [axisRule, keepRule] = ['axis', 'keepDims'].map((name) => {
    const rule = rules?.getProperty(name);
    return rule && checker.getTypeOfSymbol(rule);
  });
  const isOff = (rule: TS.Type): boolean => checker.isTypeAssignableTo(rule, checker.getFalseType());

  const values: Parameter = { name: 'values', type: element, isAnnotated: true };
  const axis: Parameter = { name: 'axis', type: checker.getNumberType(), isAnnotated: false, isAxis: true };
  const key = keepRule?.isStringLiteral() ? keepRule.value : undefined;
  const keepDims: Parameter = { name: 'keepDims', type: checker.getBooleanType(), isAnnotated: false, key };
  if (axisRule && isOff(axisRule)) return [[values]];
  return [[values], [values, axis], ...(keepRule && !isOff(keepRule) ? [[values, axis, keepDims]] : [])];
}

/** The parameters of a signature. A rest parameter that is a tuple is spread, and a union of tuples gives several lists. */
function declaredLists(checker: TS.TypeChecker, signature: TS.Signature): TupleElement[][] {
  const fixed: TupleElement[] = [];
  for (const parameter of signature.parameters) {
    const { name, valueDeclaration } = parameter;
    const declaration = valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;
    const type = checker.getTypeOfSymbol(parameter);
    if (declaration?.dotDotDotToken) {
      const lists =
        checker.isTupleType(type) || type.isUnion() ? type : (checker.getBaseConstraintOfType(type) ?? type);
      return unionMembers(lists).map((list) => {
        const each = list.getNumberIndexType() ?? checker.getAnyType();
        return [...fixed, ...(tupleElements(checker, list) ?? [{ name, type: each, presence: 'rest' }])];
      });
    }
    const isOptional = declaration !== undefined && checker.isOptionalParameter(declaration);
    fixed.push({ name, type, presence: isOptional ? 'optional' : 'required' });
  }
  return [fixed];
}

/** One list for each number of arguments. A rest parameter is given one, and enough to make two in all. */
function byArity(list: readonly TupleElement[]): TupleElement[][] {
  const restAt = list.findIndex(({ presence }) => presence === 'rest');
  const required = list.filter(({ presence }) => presence === 'required').length;
  const fixed = list.filter(({ presence }) => presence !== 'rest');
  const lists = Array.from({ length: fixed.length - required + 1 }, (_, added) => fixed.slice(0, required + added));

  const rest = list[restAt];
  if (!rest) return lists;
  const counts = fixed.length === 0 ? [1, 2] : [1];
  const longer = counts.map((count) => fixed.toSpliced(restAt, 0, ...Array<TupleElement>(count).fill(rest)));
  return [...lists.filter(({ length }) => length > 0), ...longer];
}
