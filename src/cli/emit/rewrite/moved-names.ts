// Keeps the meaning of a name in text that is copied to another place.
import { ts } from '../../compiler.js';
import type { Site } from '../site.js';
import { importOf, means, nameIn } from '../types/names.js';
import { isTypeOf, isWithin, nameOf, type Reference, symbolOf } from '../types/symbols.js';

/** Whether a reference, copied to the site as it is, means what it did. */
export function keepsMeaning({ checker, scope }: Site, reference: Reference): boolean {
  if (isWithin(reference, scope)) return true;
  if (ts.isImportTypeNode(reference)) {
    return reference.getSourceFile() === scope.getSourceFile() || !/^['"]\./.test(reference.argument.getText());
  }
  const first = nameOf(reference).getFirstToken() ?? nameOf(reference);
  const symbol = symbolOf(checker, first);
  const isLocal = ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable;
  return !symbol || (symbol.flags & isLocal) !== 0 || means(checker, first.getText(), scope, symbol);
}

/** What a reference must say at the site, up to its type arguments; `undefined` if it has no name there. */
export function movedName({ checker, scope }: Site, reference: Reference): string | undefined {
  const symbol = symbolOf(checker, reference);
  const file = symbol?.declarations?.find(ts.isSourceFile);
  const name = file ? importOf(file, scope) : symbol && nameIn(checker, symbol, scope, reference);
  return name && (isTypeOf(reference) ? `typeof ${name}` : name);
}
