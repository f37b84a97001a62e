import type TS from 'typescript';
import { InputError } from '../input-error.js';
import { pathFrom } from '../paths.js';
import type { HelperName } from './types/helpers.js';
import type { Part } from './types/part.js';

/** A place in an input file, for which types are written out. */
export interface Site {
  readonly checker: TS.TypeChecker;
  /** The node in whose place the text will stand. It settles what each name means. */
  readonly scope: TS.Node;
  /** The highest rank to write. */
  readonly rank: number;
  /** A type as source that does not mention rankwise. Throws {@link Unwritable} if there is none. */
  write(part: Part): string;
  /** A type as source for {@link Site.resolve}, in which rankwise's types still stand. */
  quote(part: Part): string;
  /** What a quoted type resolves to, written out. It may use the type parameters that are in scope `around` a part. */
  resolve(quoted: string, around: Part): string;
  /** The name of a helper type, which the file then declares. */
  readonly helper: (name: HelperName) => string;
}

/** Says that what stands at a node cannot be written without rankwise. */
export class Unwritable extends InputError {
  constructor(node: TS.Node, what: string, fix: string) {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    super(`${pathFrom(process.cwd(), file.fileName)}:${line + 1}: cannot write out ${what}; ${fix}`);
  }
}

/** Says that a type is a shape mismatch, so that the call which has it does not compile. */
export class Mismatch extends Unwritable {
  constructor(node: TS.Node, message: string) {
    super(node, `the mismatch ${message}`, 'mend the shapes');
  }
}

/** What `write` gives, or `undefined` if it throws that kind of error. */
export function unless<Result>(kind: typeof Unwritable | typeof Mismatch, write: () => Result): Result | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof kind) return undefined;
    throw error;
  }
}
