// The library half of the bounding-box example: one option that takes a name, a tuple or a dataset.
import { openDispatch, tupleOf } from 'rankwise';

export type Box = [west: number, south: number, east: number, north: number];

export class Dataset {
  constructor(readonly points: [x: number, y: number][]) {}
}

const NAMED = new Map<string, Box>([
  ['world', [-180, -90, 180, 90]],
  ['tropics', [-180, -23.4, 180, 23.4]],
]);

export const toBox = openDispatch<[extent: string | object], Box>('toBox')
  .add([String], (name) => {
    const box = NAMED.get(name);
    if (!box) throw new RangeError(`No region is called ${name}.`);
    return box;
  })
  .add([tupleOf(Number, Number, Number, Number)], (box) => box)
  .add([tupleOf(Number, Number, Number, Number, Number, Number)], ([west, south, , east, north]) => [
    west,
    south,
    east,
    north,
  ])
  .add([Dataset], ({ points }) => {
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  });

export function tileUrl(options: { bbox: string | object }): string {
  return `/tiles?bbox=${toBox(options.bbox).join()}`;
}
