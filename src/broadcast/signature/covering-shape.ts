import type { IsUnion } from 'type-fest';
import type { Shape } from '../../core.js';
import type { MaxTypeDepth } from '../../limits.js';
import type { Measure, Prefixed } from '../../shape/measure.js';
import type { OpenForm } from '../../shape/outline.js';
import type { IsRecursive } from '../../traits/open.js';

/**
 * A shape that covers every `T`, ragged ones too: a length that may differ between rows is `number`, and a depth that
 * may differ is an unknown rank.
 */
export type CoveringShape<T, Options, Depth extends unknown[] = []> = T extends unknown
  ? CoverOpened<OpenForm<T, Options>, T, Options, Depth>
  : never;

type CoverOpened<Opened, T, Options, Depth extends unknown[]> = Opened extends unknown[]
  ? [Opened[number]] extends [never]
    ? Measure<T, Options, 'declared'>
    : true extends IsRecursive<Opened> | (Depth['length'] extends MaxTypeDepth ? true : false)
      ? Prefixed<Opened['length'], number[]>
      : Prefixed<Opened['length'], Joined<BesideEmpty<CoveringShape<Opened[number], Options, [...Depth, 0]>>>>
  : Opened extends { shape: infer S extends Shape }
    ? [...S]
    : [];

// An empty row is as deep as its siblings.
type BesideEmpty<Shapes, Others = Exclude<Shapes, [0]>> = [0] extends Shapes
  ? [Others] extends [never]
    ? Shapes
    : Others extends [unknown, ...infer Inner]
      ? [number, ...Inner]
      : number[]
  : Shapes;

type Joined<Shapes, All = Shapes> = [IsUnion<Shapes>] extends [false]
  ? Shapes
  : [All] extends [infer Every extends Shape]
    ? true extends IsUnion<Every['length']> | (number extends Every['length'] ? true : false)
      ? number[]
      : { [Axis in keyof Shapes]: IsUnion<Every[Axis & keyof Every]> extends true ? number : Shapes[Axis] }
    : never;
