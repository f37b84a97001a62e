// How the API reference is divided: by the `@category` tag of each export.
import { type PublicExport, tagsOf } from '../public-api.js';

/** One section of the reference. */
export interface Section {
  title: string;
  introduction: string;
  entries: PublicExport[];
}

/** The category of the types that are exported only so that the compiler can name them. */
export const FOR_DECLARATIONS = 'Declaration files';

const seeGuide = (page: string): string => `See [the guide](${page}.md).`;

/** Each category, and the title and the introduction of its section. */
const CATEGORIES = [
  ['Broadcasting', 'Apply a function to scalars and arrays', seeGuide('broadcasting')],
  ['Forms', 'Accept a lower rank or a batch, and rearrange data', seeGuide('forms')],
  ['Annotations', 'Type a function that exists already', seeGuide('annotating')],
  ['Shapes', 'Measure and check shapes', seeGuide('shapes')],
  ['Traits', 'Tell one item from many', seeGuide('traits')],
  ['Dispatch', 'Choose a method by the arguments', seeGuide('dispatch')],
  ['Algebra', 'Compute shapes from shapes', seeGuide('algebra')],
  ['Lengths', 'Do algebra on lengths', seeGuide('symbolic-lengths')],
  ['Basics', 'Name shapes, and handle errors', seeGuide('errors')],
  [
    FOR_DECLARATIONS,
    'Types for declaration files',
    'You need not write these. They are exported so that hovers, errors and your declaration files can name them.',
  ],
] as const;

/** The exports by category, with the values of each before its types. Throws if one has no known category. */
export function sectionsOf(exported: readonly PublicExport[]): Section[] {
  const valuesFirst = [...exported].sort((a, b) => Number(b.isValue) - Number(a.isValue));
  const sections = CATEGORIES.map(([category, title, introduction]) => ({
    title,
    introduction,
    entries: valuesFirst.filter((entry) => tagsOf(entry, 'category')[0] === category),
  }));
  const unlisted = exported.find((entry) => !sections.some(({ entries }) => entries.includes(entry)));
  if (unlisted) {
    const known = CATEGORIES.map(([category]) => category).join(', ');
    throw new Error(`Give the doc comment of ${unlisted.name} a @category tag, one of: ${known}.`);
  }
  return sections;
}
