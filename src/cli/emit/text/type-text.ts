// Builds the source of a type from that of its parts, with parentheses only where they are needed.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { remembered } from '../remembered.js';

const parse = remembered((text: string): TS.TypeNode => {
  const file = ts.createSourceFile('type.ts', `type T = ${text}`, ts.ScriptTarget.Latest, true);
  return (file.statements[0] as TS.TypeAliasDeclaration).type;
});

/** How tightly the kinds of type hold together. One needs parentheses inside a kind that is tighter. */
const TIGHTNESS = { loosest: 0, union: 1, intersection: 2, operator: 3, postfix: 4 } as const;

function tightnessOf(node: TS.Node): number {
  if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node) || ts.isConditionalTypeNode(node)) {
    return TIGHTNESS.loosest;
  }
  if (ts.isUnionTypeNode(node)) return TIGHTNESS.union;
  if (ts.isIntersectionTypeNode(node)) return TIGHTNESS.intersection;
  return ts.isTypeOperatorNode(node) || ts.isTypeQueryNode(node) ? TIGHTNESS.operator : TIGHTNESS.postfix;
}

function atLeast(tightness: number, text: string): string {
  return tightnessOf(parse(text)) < tightness ? `(${text})` : text;
}

/** The text of a type, fit to stand where `node` does. */
export function inPlaceOf(node: TS.Node, text: string): string {
  const { parent } = node;
  if (ts.isUnionTypeNode(parent) || ts.isIntersectionTypeNode(parent) || ts.isTypeOperatorNode(parent)) {
    return atLeast(tightnessOf(parent), text);
  }
  if (ts.isConditionalTypeNode(parent) && (node === parent.checkType || node === parent.extendsType)) {
    return atLeast(TIGHTNESS.union, text);
  }
  const isBeforePostfix =
    ts.isArrayTypeNode(parent) ||
    ts.isOptionalTypeNode(parent) ||
    (ts.isIndexedAccessTypeNode(parent) && node === parent.objectType);
  return isBeforePostfix ? beforePostfix(text) : text;
}

/** `A | B`, with no member twice. */
export function union(texts: readonly string[]): string {
  const members = [...new Set(texts.flatMap(unionTexts))];
  const top = ['any', 'unknown'].find((each) => members.includes(each));
  if (top) return top;
  if (members.length <= 1) return members[0] ?? 'never';
  return members.map((member) => atLeast(TIGHTNESS.union, member)).join(' | ');
}

/** The members of a union; any other type is its own only member. */
export function unionTexts(text: string): string[] {
  const node = parse(text);
  if (ts.isParenthesizedTypeNode(node)) return unionTexts(node.type.getText());
  return ts.isUnionTypeNode(node) ? node.types.flatMap((member) => unionTexts(member.getText())) : [text];
}

/** `A & B`. */
export function intersection(texts: readonly string[]): string {
  const members = texts.filter((text) => text !== 'unknown');
  if (members.length <= 1) return members[0] ?? 'unknown';
  return members.map((member) => atLeast(TIGHTNESS.intersection, member)).join(' & ');
}

/** A type as it must be written before `[]` or `?`. */
export function beforePostfix(text: string): string {
  return atLeast(TIGHTNESS.postfix, text);
}

/** `Item[][]`, for a rank of 2. */
export function arrays(item: string, rank: number): string {
  return rank === 0 ? item : beforePostfix(item) + '[]'.repeat(rank);
}

/** `readonly (readonly Item[])[]`, for a rank of 2. */
export function readonlyArrays(item: string, rank: number): string {
  return rank === 0 ? item : `readonly ${arrays(readonlyArrays(item, rank - 1), 1)}`;
}

/** `Name<A, B>`, or the name alone. */
export function applied(name: string, typeArguments: readonly string[]): string {
  return typeArguments.length === 0 ? name : `${name}<${typeArguments.join(', ')}>`;
}
