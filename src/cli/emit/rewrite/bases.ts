// An interface that extends an annotation gets the overloads as its own call signatures.
import type TS from 'typescript';
import { overloadsOf } from '../overloads/annotations.js';
import type { Site } from '../site.js';
import { docOf } from '../text/comments.js';
import type { Edit } from '../text/edits.js';
import { layoutAt } from '../text/layout.js';
import { partOf } from '../types/part.js';
import { rankwiseName } from '../types/symbols.js';
import { overloadLines } from './declarations.js';

/** The edits that move such bases into the body; `undefined` if there are none. */
export function baseEdits(site: Site, node: TS.InterfaceDeclaration): Edit[] | undefined {
  const [clause] = node.heritageClauses ?? [];
  const doc = docOf(node);
  const bases = (clause?.types ?? []).map((base) => {
    const part = partOf(site.checker, base);
    return { part, entries: rankwiseName(site.checker, base) ? overloadsOf(site, part, doc) : undefined };
  });
  if (!clause || !bases.some(({ entries }) => entries)) return undefined;

  const kept = bases.filter(({ entries }) => !entries).map(({ part }) => site.write(part));
  const layout = layoutAt(node);
  const margin = layout.margin + layout.step;
  const entries = bases.flatMap((base) => base.entries ?? []);
  const lines = overloadLines('', entries, doc, { ...layout, margin }).map((line) => layout.newline + margin + line);
  // They go last, since the compiler tries an interface's own signatures before those of its bases.
  const end = node.members.at(-1)?.end ?? node.members.pos;
  const isOpen = node.getSourceFile().text.slice(end, node.end).includes('\n');
  return [
    { start: clause.pos, end: clause.end, text: kept.length > 0 ? ` extends ${kept.join(', ')}` : '' },
    { start: end, end, text: lines.join('') },
    ...(isOpen ? [] : [{ start: end, end: node.end, text: `${layout.newline}${layout.margin}}` }]),
  ];
}
