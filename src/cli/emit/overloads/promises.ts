import type { Site } from '../site.js';
import { union } from '../text/type-text.js';
import { membersOf, type Part, promisedBy } from '../types/part.js';

/** A result that is changed by `write`. Of a promise it changes what is promised, and gives a promise. */
export function throughPromises(site: Site, result: Part, write: (value: Part) => string): string {
  const { checker } = site;
  const members = membersOf(checker, result);
  if (!members.some((member) => promisedBy(checker, member))) return write(result);
  return union(
    members.map((member) => {
      const value = promisedBy(checker, member);
      if (!value) return write(member);
      return `${member.type.getProperty('catch') ? 'Promise' : 'PromiseLike'}<${write(value)}>`;
    }),
  );
}
