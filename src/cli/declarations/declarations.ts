import { join } from 'node:path';
import type TS from 'typescript';
import { ts } from '../compiler.js';
import { InputError, quoted } from '../input-error.js';
import { pathFrom } from '../paths.js';
import { literal } from '../source-text.js';
import { checkCompiles } from './compile-errors.js';
import { type Compile, createCompile } from './programs.js';
import { probeText, readVerdicts, type Verdict, type VerdictOn } from './verdicts.js';

/** The name by which a probe imports the declaration file. */
const SUBJECT = 'rankwise-subject';

/** Where expressions are compiled: the folder of their file, and the lines that they follow. */
export interface Probe {
  folder: string;
  header: string;
}

/** The declarations of a module, and a way to ask the compiler about calls. In a call, the module is `lib`. */
export class Declarations {
  /** The declaration file. */
  readonly file: string;
  /** The name in `declare module 'name'`, if the file declares the module in that way. */
  readonly ambientName: string | undefined;
  /** Whether it has `export =`. */
  readonly isAssigned: boolean;
  /** The type of the module. */
  readonly root: Verdict;

  readonly #compile: Compile;
  readonly #probe: Probe;

  /** Reads the declarations of `module` from a file or, if it is given, from a text that stands for the file. */
  constructor(module: string, file: string, text?: string) {
    const ownTypes = join(import.meta.dirname, '../../index.d.cts');
    const aliases = { [SUBJECT]: file, ...(text !== undefined && { rankwise: ownTypes }) };
    this.#compile = createCompile({ roots: [file], aliases, texts: new Map(text === undefined ? [] : [[file, text]]) });
    this.file = file;

    const program = this.#compile(new Map());
    const entry = program.getSourceFile(file);
    if (!entry) throw new InputError(`cannot read ${quoted(pathFrom(process.cwd(), file))}; check its permissions`);
    checkCompiles(program, entry);

    const ambient = ts.isExternalModule(entry) ? undefined : ambientModule(entry, module);
    this.ambientName = ambient?.name.text;
    const symbol = program.getTypeChecker().getSymbolAtLocation(ambient?.name ?? entry);
    this.isAssigned = symbol?.exports?.has(ts.InternalSymbolName.ExportEquals) ?? false;

    const specifier = literal(this.ambientName ?? SUBJECT);
    this.#probe = { folder: process.cwd(), header: `import lib = require(${specifier}); declare const samples: any;` };
    this.root = this.judge(['lib'])('lib');
  }

  /** Compiles some expressions, and gives a way to look up the verdict on each. */
  judge(expressions: readonly string[], probe: Probe = this.#probe): VerdictOn {
    return this.judgeEach([expressions], probe)(0);
  }

  /**
   * The same for several lists, by their indices. They share a program, in which much of the work on one list serves
   * the next; but each is checked only when it is asked for.
   */
  judgeEach(
    lists: readonly (readonly string[])[],
    { folder, header }: Probe = this.#probe,
  ): (index: number) => VerdictOn {
    const fileOf = (index: number): string => join(folder, `rankwise-probe-${index}.ts`);
    const program = this.#compile(new Map(lists.map((list, index) => [fileOf(index), probeText(header, list)])));
    return (index) => readVerdicts(program, fileOf(index), lists[index] ?? []);
  }
}

/** The `declare module` block for a module: the one of its name, or else the only one. */
function ambientModule(file: TS.SourceFile, module: string): TS.ModuleDeclaration {
  const blocks = file.statements.filter(ts.isModuleDeclaration).filter(({ name }) => ts.isStringLiteral(name));
  const block = blocks.find(({ name }) => name.text === module) ?? (blocks.length === 1 ? blocks[0] : undefined);
  if (block) return block;
  const name = quoted(pathFrom(process.cwd(), file.fileName));
  throw new InputError(`${name} declares no module ${quoted(module)}; export the functions from it`);
}
