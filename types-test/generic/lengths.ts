// Generic programs of the shape algebra, in the form of programs.ts. Each return type shows what resolves in the function.

const LENGTHS = '<B extends number, L extends number, D extends number>(b: B, l: L, d: D)';
const ANY_RANK = '<S extends R.Shape, In extends number, Out extends number>(s: S, x: [...S, In], w: [In, Out])';

type Row = readonly [source: string, call: string, type: string, value: number[]];

const inLengths = (type: string, body: string, value: number[]): Row => [
  `export const f = ${LENGTHS}: ${type} => ${body};`,
  'f(2, 3, 8)',
  JSON.stringify(value),
  value,
];

const inRank = (type: string, body: string, value: number[]): Row => [
  `export const f = ${ANY_RANK}: ${type} => ${body};`,
  'f<[5, 2], 3, 4>([5, 2], [5, 2, 3], [3, 4])',
  JSON.stringify(value),
  value,
];

/** Results that do not depend on what a generic length or rank is. */
export const genericLengths: Row[] = [
  inLengths('[B, L, 1, D]', 'reshapeShape([b, l, d], [b, l, 1, d])', [2, 3, 1, 8]),
  inLengths('[B, L, 4, 16]', 'reshapeShape([b, l, 64], [b, l, 4, -1])', [2, 3, 4, 16]),
  inLengths('[R.Times<L, B>, D]', 'reshapeShape([b, l, d], [-1, d])', [6, 8]),
  inLengths('[B, D]', "sliceShape([b, l, d], ':, -1')", [2, 8]),
  inLengths('[B, L, D]', 'broadcastShape([[b, l, 1], [b, l, d]])', [2, 3, 8]),
  inLengths('[B, L, D]', 'broadcastShape([[b, l, d], [b, l, 1]])', [2, 3, 8]),
  inLengths('[B, R.Plus<1, L>]', 'concatShape([[b, l], [b, 1]], 1)', [2, 4]),
  inLengths('[L, B, D]', "rearrangeShape('b (l d) -> l b d', [b, times(l, d)], { l })", [3, 2, 8]),
  inLengths('[B, L]', "einopsEinsumShape('b dim, l dim -> b l', [[b, d], [l, d]])", [2, 3]),
  inRank('[...S, Out]', 'matmulShape(x, w)', [5, 2, 4]),
  inRank('[...S, Out]', 'broadcastShape([matmulShape(x, w), [w[1]]])', [5, 2, 4]),
  inRank('[...S, In]', 'matmulShape(broadcastShape([matmulShape(x, w), [w[1]]]), [w[1], w[0]])', [5, 2, 3]),
  inRank('S', 'broadcastShape([s, s])', [5, 2]),
  [`export const f = ${LENGTHS} => sliceShape([b, l, d], '1:');`, 'f(2, 3, 8)', '[1, 3, 8]', [1, 3, 8]],
];

/** Wrong programs, with a part of their one error. */
export const lengthMistakes: [source: string, message: string][] = [
  [`${LENGTHS}: [B, L] => concatShape([[b, l], [b, 1]], 1);`, "is not assignable to type '[B, L]'"],
  [`${LENGTHS}: [L, B] => reshapeShape([b, l], [-1, l]);`, "Type '[B, L]' is not assignable to type '[L, B]'"],
  [`${LENGTHS}: [B, L] => broadcastShape([[b, l], [d]]);`, "is not assignable to type '[B, L]'"],
  [`${LENGTHS}: [B, L] => reshapeShape([b, l], [d, -1]);`, "is not assignable to type '[B, L]'"],
  [`${LENGTHS}: [B, L] => matmulShape([b, d], [l, l]);`, "is not assignable to type '[B, L]'"],
];
