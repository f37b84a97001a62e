// A `?` axis that the arguments lack is there for `fn`, with length 1, and is gone again from its result.
import { present } from '../../algebra/signature/bind.js';
import type { CoreAxis } from '../../algebra/signature/parsed-signature.js';
import { mapRow, type Row } from '../../shape/read/row.js';
import { fillLine } from '../engine/line.js';
import type { BroadcastOptions } from '../options.js';

/** A cell of plain arrays, with every axis of its core. */
export function withAbsentAxes(cell: unknown, core: readonly CoreAxis[], absent: ReadonlySet<string>): unknown {
  if (!core.some(({ key }) => absent.has(key))) return cell;
  const row = absent.has(core[0]!.key) ? [cell] : (cell as Row);
  const inner = core.slice(1);
  return mapRow(row, (part) => withAbsentAxes(part, inner, absent));
}

/** A cell in new arrays, without its absent axes. The last axis that is left is an `into`, if there is one. */
export function withoutAbsentAxes(
  cell: unknown,
  core: readonly CoreAxis[],
  absent: ReadonlySet<string>,
  into: BroadcastOptions['into'],
): unknown {
  const [axis, ...inner] = core;
  if (!axis) return cell;
  const row = mapRow(cell as Row, (part) => withoutAbsentAxes(part, inner, absent, into));
  if (absent.has(axis.key)) return row[0];
  if (!into || present(inner, absent).length > 0) return row;
  return fillLine((item) => item, [row], [true], row.length, into);
}
