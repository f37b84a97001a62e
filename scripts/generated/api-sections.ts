// How the API reference is divided.
import ts from 'typescript';
import { readText } from '../project.js';
import type { PublicExport } from '../public-api.js';

/** One section of the reference. */
export interface Section {
  title: string;
  introduction: string;
  entries: PublicExport[];
}

/** Each task, the page that teaches it, and the folders of src/ whose indices list its names. */
const TASKS = [
  ['Apply a function to scalars and arrays', 'broadcasting', ['broadcast']],
  ['Accept a lower rank or a batch, and rearrange data', 'forms', ['forms']],
  ['Type a function that exists already', 'annotating', ['annotate']],
  ['Measure and check shapes', 'shapes', ['shape']],
  ['Tell one item from many', 'traits', ['traits']],
  ['Choose a method by the arguments', 'dispatch', ['dispatch']],
  ['Compute shapes from shapes', 'algebra', ['algebra', 'algebra/notation']],
  ['Do algebra on lengths', 'symbolic-lengths', ['arithmetic']],
  ['Name shapes, and handle errors', 'errors', ['.']],
] as const;

/** The types that are exported only so that the compiler can name them. */
// prettier-ignore
const FOR_DECLARATIONS = new Set([
  'ArraysUpTo', 'AwaitedForm', 'Collection', 'DegenerateArguments', 'DispatchArguments', 'ElementwiseFunction', 'Expected',
  'Hint', 'LiftArguments', 'LiftResult', 'LiftedArguments', 'LiftedResult', 'NarrowedByRank', 'NarrowedByShape',
  'NarrowedByTrait', 'NoOptions', 'OneOrManyArguments', 'OneOrManyCallResult', 'Passed', 'PatternPart', 'SignatureArguments',
  'SignatureLiftedResult', 'Storable', 'WithMethod', 'WrapperOf',
]);

function namesListedIn(folder: string): string[] {
  const index = `src/${folder}/index.ts`;
  const { statements } = ts.createSourceFile(index, readText(index), ts.ScriptTarget.Latest);
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []))
    .map(({ name }) => name.text);
}

/** The exports by task, with the values of each before its types. Throws if one belongs to no task. */
export function sectionsOf(exported: readonly PublicExport[]): Section[] {
  const forUse = exported
    .filter(({ name }) => !FOR_DECLARATIONS.has(name))
    .sort((a, b) => Number(b.isValue) - Number(a.isValue));
  const tasks = TASKS.map(([title, page, folders]): Section => {
    const names = folders.flatMap(namesListedIn);
    return {
      title,
      introduction: `See [the guide](${page}.md).`,
      entries: forUse.filter(({ name }) => names.includes(name)),
    };
  });
  const unlisted = forUse.find((entry) => !tasks.some(({ entries }) => entries.includes(entry)));
  if (unlisted) throw new Error(`${unlisted.name} is exported, but the index of no section lists it by name.`);
  const last: Section = {
    title: 'Types for declaration files',
    introduction:
      'You need not write these. They are exported so that hovers, errors and your declaration files can name them.',
    entries: exported.filter(({ name }) => FOR_DECLARATIONS.has(name)),
  };
  return [...tasks, last];
}
