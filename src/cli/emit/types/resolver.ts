// Asks the compiler about types that no file spells, such as a twin at one rank. It has no call for that, so each
// question is added to a copy of its file as a type alias, and all of them are compiled at once.
import { resolve } from 'node:path';
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import type { Compile } from '../../declarations/programs.js';
import { groupBy } from '../../lists.js';
import { Unwritable } from '../site.js';
import { applyEdits } from '../text/edits.js';
import { applied } from '../text/type-text.js';
import type { Resolved } from './print.js';
import { findAll } from './symbols.js';

/** Answers questions in rounds. */
export interface Resolver {
  /** What a type is where `scope` stands, or `undefined` until the next round. */
  ask(text: string, typeParameters: readonly string[], scope: TS.Node): Resolved | undefined;
  /** Runs some work again and again, until it has asked nothing new. Only then does its result, or its error, count. */
  settle<Result>(work: () => Result): Result;
  /**
   * Does the work for a node, unless an earlier round has done it with every answer at hand. Work that fails for want of an
   * answer gives `meanwhile`, so that the round goes on and gathers the questions of other nodes.
   */
  once<Result>(node: TS.Node, work: () => Result, meanwhile: Result): Result;
}

interface Question {
  file: TS.SourceFile;
  /** Where in the file the alias goes. */
  position: number;
  /** The alias from its name on. */
  declaration: string;
}

const PREFIX = '__question';

/** Makes a resolver for the files of a program, whose texts are given. */
export function createResolver(compile: Compile, texts: ReadonlyMap<string, string>): Resolver {
  const answers = new Map<string, Resolved>();
  const open = new Map<string, Question>();
  const done = new Map<TS.Node, unknown>();
  let misses = 0;

  function answerAll(): void {
    const questions = [...open].map(([key, question], index) => ({ ...question, key, name: PREFIX + index }));
    open.clear();
    const byFile = groupBy(questions, ({ file }) => file.fileName);
    const extended = byFile.map((group): [string, string] => {
      const { fileName, text } = group[0].file;
      const edits = group.map(({ position, name, declaration }) => {
        return { start: position, end: position, text: `\ntype ${name}${declaration}` };
      });
      return [resolve(fileName), applyEdits(text, edits)];
    });
    const program = compile(new Map([...texts, ...extended]));
    const checker = program.getTypeChecker();
    const keys = new Map(questions.map(({ name, key }) => [name, key]));

    for (const [fileName] of extended) {
      for (const { name, type: box } of findAll(program.getSourceFile(fileName)!, ts.isTypeAliasDeclaration)) {
        const key = keys.get(name.text);
        const [node] = key && ts.isTupleTypeNode(box) ? box.elements : [];
        if (key && node) answers.set(key, { checker, scope: node, type: checker.getTypeFromTypeNode(node) });
      }
    }
    const unanswered = questions.find(({ key }) => !answers.has(key));
    if (unanswered) throw new Error(`The compiler did not read the type ${unanswered.declaration}`);
  }

  return {
    ask(text, typeParameters, scope) {
      const file = scope.getSourceFile();
      const statement = ts.findAncestor(scope, ({ parent }) => ts.isSourceFile(parent) || ts.isModuleBlock(parent));
      // Outside the brackets, the answer would take the alias for its name.
      const declaration = `${applied('', typeParameters)} = [${text}];`;
      const key = `${file.fileName}:${statement?.parent.pos}:${declaration}`;
      if (answers.has(key)) return answers.get(key);
      open.set(key, { file, position: statement?.end ?? 0, declaration });
      misses++;
      return undefined;
    },
    once<Result>(node: TS.Node, work: () => Result, meanwhile: Result): Result {
      if (done.has(node)) return done.get(node) as Result;
      const before = misses;
      try {
        const result = work();
        if (misses === before) done.set(node, result);
        return result;
      } catch (error) {
        if (misses === before || !(error instanceof Unwritable)) throw error;
        return meanwhile;
      }
    },
    settle(work) {
      for (;;) {
        try {
          const result = work();
          if (open.size === 0) return result;
        } catch (error) {
          if (open.size === 0 || !(error instanceof Unwritable)) throw error;
        }
        answerAll();
      }
    },
  };
}
