// Wider types for the literal arguments of a shape function. Each widens one thing.

/** The texts of the types that are wider than some literal's. */
type Widen = (value: any) => string[];

const tuple = (items: readonly unknown[]): string => `[${items.join(', ')}]`;

/** The texts of the items, once for each way of widening one of them. */
function widenOne(items: readonly unknown[], widenAt: (index: number) => Widen | undefined): string[][] {
  const exact = items.map((item) => JSON.stringify(item));
  return items.flatMap((item, index) => (widenAt(index)?.(item) ?? []).map((wider) => exact.with(index, wider)));
}

const length: Widen = (value: number) => ['number', `R.Dim<'${value}'>`];

const shape: Widen = (lengths: number[]) => [
  ...widenOne(lengths, () => length).map(tuple),
  ...[...lengths.keys(), lengths.length].map((axis) => tuple(['...number[]', ...lengths.slice(axis)])),
  tuple([...lengths.slice(0, 1), '...number[]']),
  `readonly ${tuple(lengths)} | [9, 1]`,
];

const shapes: Widen = (list: number[][]) => [
  ...widenOne(list, () => shape).map(tuple),
  `(${list.map(tuple).join(' | ')})[]`,
];

const axes: Widen = (value: number | number[]) =>
  Array.isArray(value) ? ['number[]', ...widenOne(value, () => axes).map(tuple)] : ['number'];

const text: Widen = () => ['string'];

const lengthOrShape: Widen = (value: number | number[]) => (Array.isArray(value) ? shape(value) : length(value));

const widthsOfEach: Widen = (pairs: number[][]) => [
  '[number, number][]',
  ...widenOne(pairs, () => (pair: number[]) => widenOne(pair, () => length).map(tuple)).map(tuple),
];

const isPairs = (value: unknown): boolean => Array.isArray(value) && Array.isArray(value[0]);

const widths: Widen = (value: number | unknown[]) =>
  !Array.isArray(value)
    ? length(value)
    : isPairs(value)
      ? widthsOfEach(value)
      : widenOne(value, () => length).map(tuple);

/** Each property in turn, widened in this way. */
function properties(widen: Widen): Widen {
  return (record: Record<string, unknown>) => {
    const names = Object.keys(record);
    const widened = widenOne(Object.values(record), () => widen);
    return widened.map((types) => `{ ${types.map((type, index) => `${names[index]}: ${type}`).join('; ')} }`);
  };
}

const setting: Widen = (value: number | number[] | string | boolean) =>
  typeof value === 'string'
    ? ["'valid' | 'same'"]
    : typeof value === 'boolean'
      ? ['boolean']
      : isPairs(value)
        ? widthsOfEach(value)
        : axes(value);

const parameters: Record<string, Widen[]> = {
  broadcastShape: [shapes],
  concatShape: [shapes, axes],
  broadcastToShape: [shape, lengthOrShape],
  einopsEinsumShape: [text, shapes],
  einopsReduceShape: [text, shape, properties(length)],
  einopsRepeatShape: [text, shape, properties(length)],
  lengthAt: [shape, axes],
  moveAxisShape: [shape, axes, axes],
  padShape: [shape, widths],
  splitShape: [shape, lengthOrShape, axes],
  swapAxesShape: [shape, axes, axes],
  takeShape: [shape, shape, axes],
  tensordotShape: [
    shape,
    shape,
    (value) => (Array.isArray(value) ? widenOne(value, () => axes).map(tuple) : ['number']),
  ],
  tileShape: [shape, lengthOrShape],
  windowShape: [shape, (options) => ['R.WindowOptions', ...properties(setting)(options)]],
  withLength: [shape, axes, length],
  einsumShape: [text, shapes],
  matmulShape: [shape, shape],
  permuteShape: [shape, axes],
  rearrangeShape: [text, shape],
  reduceShape: [shape, axes, () => ['boolean']],
  reshapeShape: [shape, axes],
  shapeSize: [shape],
  signatureShape: [text, shapes],
  sliceShape: [shape, text],
  squeezeShape: [shape, axes],
  stackShape: [shapes, axes],
  unsqueezeShape: [shape, axes],
};

/** Argument lists for the twin of `call`, each wider than `args` in one place. */
export function widenings(call: string, args: readonly unknown[]): string[][] {
  return widenOne(args, (index) => parameters[call][index]);
}
