// The signatures that the API reference shows. None names a private type.
import ts from 'typescript';
import { type PublicExport, tagsOf } from '../public-api.js';

/** A longer type definition is an algorithm, which tells a reader less than the doc comment does. */
const MAX_DEFINITION_LENGTH = 100;

/** Stands for what is left out, until the page has been formatted. */
export const ELIDED = '__elided';

type IsPublic = (node: ts.Node) => boolean;

/** The hand-written signatures of a function; for any other export, its declaration without the private parts. */
export function signaturesOf(entry: PublicExport, privateNames: ReadonlySet<string>): string[] {
  if (entry.declarations.some(ts.isFunctionDeclaration)) {
    return tagsOf(entry, 'signature').map((text) => `function ${text.slice(1, -1)};`);
  }
  return entry.declarations.map((declaration) => {
    const ownNames = ts
      .getEffectiveTypeParameterDeclarations(declaration as ts.DeclarationWithTypeParameters)
      .map(({ name }) => name.text);
    const isPrivate = (node: ts.Node): boolean | undefined =>
      ts.isIdentifier(node)
        ? privateNames.has(node.text) && !ownNames.includes(node.text)
        : ts.forEachChild(node, isPrivate);
    return shown(declaration, (node) => !isPrivate(node));
  });
}

function shown(declaration: ts.Declaration, isPublic: IsPublic): string {
  if (ts.isVariableDeclaration(declaration)) return `const ${declaration.getText()};`;
  if (ts.isTypeAliasDeclaration(declaration)) {
    const isShown = isPublic(declaration.type) && declaration.type.getWidth() <= MAX_DEFINITION_LENGTH;
    return `type ${headOf(declaration, isPublic)} = ${isShown ? declaration.type.getText() : ELIDED};`;
  }
  if (ts.isInterfaceDeclaration(declaration) && !isPublic(declaration)) {
    const members = declaration.members.map((member) =>
      isPublic(member) ? member.getFullText() : elidedMember(member),
    );
    return `interface ${headOf(declaration, isPublic)} {${members.join('')}\n}`;
  }
  return declaration.getText().replace(/^(?:export )?(?:declare )?/, '');
}

function headOf(
  { name, typeParameters }: ts.TypeAliasDeclaration | ts.InterfaceDeclaration,
  isPublic: IsPublic,
): string {
  const parameters = typeParameters?.map((parameter) => {
    const bound =
      parameter.constraint && isPublic(parameter.constraint) ? ` extends ${parameter.constraint.getText()}` : '';
    const fallback = parameter.default
      ? ` = ${isPublic(parameter.default) ? parameter.default.getText() : ELIDED}`
      : '';
    return `${parameter.name.text}${bound}${fallback}`;
  });
  return parameters ? `${name.text}<${parameters.join(', ')}>` : name.text;
}

function elidedMember(member: ts.TypeElement): string {
  const comment = member.getFullText().slice(0, member.getLeadingTriviaWidth());
  const name = member.name?.getText() ?? '';
  if (name.startsWith("'~")) return '';
  if (!ts.isFunctionLike(member)) return `${comment}${name}${member.questionToken ? '?' : ''}: ${ELIDED};`;
  const parameters = member.parameters.filter((parameter) => parameter.name.getText() !== 'this');
  const list = parameters.map((parameter) => `${parameter.dotDotDotToken ? '...' : ''}${parameter.name.getText()}`);
  return `${comment}${name}(${list.join(', ')}): ${ELIDED};`;
}
