import type { Element, Term } from './term.js';

/** A call on `a`, and perhaps on a second term `b` of numbers; `undefined` if the call could not succeed on them. */
export type Call = (a: Term, b: Term) => Term | undefined;

type Ranks = Pick<Term, 'least' | 'most'>;

const exactly = (rank: number): Ranks => ({ least: rank, most: rank });
const same = (a: Term): Ranks => ({ least: a.least, most: a.most });
const together = (a: Term, b: Term): Ranks => ({ least: Math.max(a.least, b.least), most: Math.max(a.most, b.most) });
const endToEnd = (a: Term, b: Term): Ranks => ({ least: a.least + b.least, most: a.most + b.most });
// Under a signature, rows that may differ in depth give a result of any rank.
const lessOne = ({ least, most }: Ranks): Ranks => (least === most ? exactly(least - 1) : anyRank());

/** A row of the table. In its text, `$a` and `$b` stand for the terms. */
interface Row {
  text: string;
  /** The elements that `$a` must have; by default, any. */
  takes?: Element;
  when?: (a: Term, b: Term) => boolean;
  /** The elements of the result; by default, those of `$a`. */
  gives?: Element;
  ranks: (a: Term, b: Term) => Ranks;
  /** Whether only `strict` lets the compiler follow it: it uses `call`, or maps what may be a union of arrays. */
  needsStrict?: true;
}

const onNumbers = (text: string, ranks: Row['ranks'], when?: Row['when']): Row => ({
  text,
  takes: 'number',
  ranks,
  when,
});
const toNumbers = (text: string, takes: Element | undefined, ranks: Row['ranks'], when?: Row['when']): Row => ({
  text,
  takes,
  gives: 'number',
  ranks,
  when,
});
// A parameter's axes all have length 2, where a result may have others, which would make some calls sure to fail.
const isParameter = (a: Term): boolean => /^[xyz]$/.test(a.source);
// An annotated function takes plain arrays only, which every call gives.
const isPlain = (a: Term): boolean => /^v\d+$/.test(a.source);
const hasAxis = (a: Term): boolean => a.least >= 1;
const upTo =
  (rank: number) =>
  (a: Term): boolean =>
    a.most <= rank;
const anyRank = (): Ranks => ({ least: 0, most: Infinity });

const TABLE: Record<string, readonly Row[]> = {
  lift: [
    onNumbers('add($a, $b)', together),
    onNumbers('add($a, 1)', same),
    onNumbers('add([1, 2], $a)', (a) => ({ least: Math.max(a.least, 1), most: Math.max(a.most, 1) })),
    onNumbers("lift((p: number, q: number) => p - q, { align: 'leading' })($a, $b)", together),
    toNumbers('id($a)', 'item', same),
    toNumbers('letters($a)', 'string', same),
    { text: 'kind($a)', gives: 'string', ranks: same },
    { text: 'kind(asScalar($a))', gives: 'string', ranks: () => exactly(0) },
    { text: 'kind(asContainer($a))', gives: 'string', ranks: () => exactly(1), when: hasAxis },
    onNumbers('lift(twice)($a)', same),
    onNumbers('beside($a, $b)', same),
  ],
  signature: [
    onNumbers('sum($a)', lessOne, hasAxis),
    onNumbers('reverse($a)', (a) => (a.least === a.most ? same(a) : anyRank()), hasAxis),
    onNumbers(
      'dot($a, $b)',
      (a, b) => (b.least === b.most && a.least === a.most ? lessOne(together(a, b)) : anyRank()),
      (a, b) => [a, b].every((term) => hasAxis(term) && isParameter(term)),
    ),
    toNumbers('count($a)', 'item', lessOne, hasAxis),
    onNumbers('divmod($a, 2)[1]', (a) => (a.least === a.most ? same(a) : anyRank())),
  ],
  broadcast: [
    { text: 'broadcast([$a], (p) => p)', ranks: same },
    onNumbers('broadcast([$a, $b], (p, q) => p * q)', together),
    toNumbers('broadcast([$a, $b], (p, q) => p.id + q)', 'item', together),
    onNumbers('outer([$a, $b], (p, q) => p + q)', endToEnd, (a, b) => a.most + b.most <= 4),
    toNumbers('[...broadcastTuples([$a, $b])].map(([, q]) => q + 1)', undefined, () => exactly(1)),
  ],
  forms: [
    { text: 'flattenDeep($a)', ranks: () => exactly(1), when: upTo(1) },
    // Cut short, since a known length other than 2 would not broadcast.
    { text: 'flattenDeep($a).slice(0, 2)', ranks: () => exactly(1) },
    { text: 'toArray($a)', ranks: () => exactly(1), when: upTo(1) },
    toNumbers('toArray($a).length', undefined, () => exactly(0)),
    { text: 'toMatrix($a)', ranks: () => exactly(2), when: (a) => a.least <= 2 },
    { text: "toMatrix($a, { vector: 'row' })", ranks: () => exactly(2), when: (a) => a.least <= 2 },
    { text: 'toRank($a, 3)', ranks: () => exactly(3), when: (a) => a.least <= 3 },
    // These have their axes though nothing is known of the elements.
    {
      text: 'toMatrix($a).map((row) => row.slice())',
      ranks: () => exactly(2),
      when: (a) => a.least <= 2,
      needsStrict: true,
    },
    {
      text: 'toRank($a, 3).map((plane) => plane.map((row) => row.slice()))',
      ranks: () => exactly(3),
      when: (a) => a.least <= 3,
      needsStrict: true,
    },
    { text: 'squeeze($a)', ranks: (a) => ({ least: 0, most: a.most }) },
    { text: 'only($a)', ranks: () => exactly(0), when: (a) => a.least === 0 && isParameter(a) },
    { text: 'toMatrix($a, { ragged: true })', ranks: () => exactly(2), when: (a) => a.least <= 2 },
    { text: 'transpose($a)', ranks: same },
    { text: 'reshape($a, [1, -1])', ranks: () => exactly(2), when: (a) => isParameter(a) && a.most <= 1 },
    // Cut short too.
    {
      text: 'reshape($a, [1, -1]).map((row) => row.slice(0, 2))',
      ranks: () => exactly(2),
      when: isParameter,
      needsStrict: true,
    },
    {
      text: 'reduceAlong($a, 0, (line) => line[0]!)',
      ranks: (a) => ({ least: a.least - 1, most: a.most - 1 }),
      when: hasAxis,
    },
  ],
  measures: [
    toNumbers('flattenDeep(shapeOf($a)).length', undefined, () => exactly(0)),
    toNumbers('rankOf($a)', undefined, () => exactly(0)),
    toNumbers('sizeOf($a)', undefined, () => exactly(0)),
  ],
  wrappers: [
    onNumbers('height($a)', () => exactly(0), upTo(2)),
    toNumbers('shelves($a)', 'item', () => exactly(0), upTo(2)),
    toNumbers('ids($a)', 'item', same, upTo(1)),
    { text: 'upper($a)', takes: 'string', ranks: same, when: upTo(1) },
    { text: 'withBatch($a, (batch) => batch.map((entry) => entry))', ranks: same, when: upTo(1) },
    { text: 'classify($a)', gives: 'string', ranks: () => exactly(0) },
    onNumbers('twice($a)', same, upTo(0)),
  ],
  rules: [
    onNumbers('plainAdd($a, 1)', same, isPlain),
    onNumbers('plainAdd($a, $a)', same, (a) => isPlain(a) && a.least === a.most),
    onNumbers('tableAbs($a)', same, (a) => isPlain(a) && hasAxis(a) && upTo(2)(a)),
    onNumbers('tally($a, 0, true)', same, (a) => isPlain(a) && hasAxis(a)),
    onNumbers('flipped($a)', same, (a) => isPlain(a) && hasAxis(a) && upTo(1)(a)),
    toNumbers('lookUp($a)', 'item', same, (a) => isPlain(a) && upTo(1)(a)),
  ],
  higherOrder: [
    onNumbers('forward(add)($a, $b)', together),
    onNumbers('forward(sum)($a)', lessOne, hasAxis),
    toNumbers('forward(ids)($a)', 'item', same, upTo(1)),
    { text: 'forward(flattenDeep)($a)', ranks: () => exactly(1), when: upTo(1) },
    onNumbers('erase(double)($a)', anyRank),
    { ...onNumbers('double.call(undefined, $a)', anyRank), needsStrict: true },
  ],
};

function toCall({ text, takes, when, gives, ranks }: Row): Call {
  return (a, b) => {
    if ((takes && a.element !== takes) || (when && !when(a, b))) return undefined;
    const source = text.replaceAll('$a', () => a.source).replaceAll('$b', () => b.source);
    const element = gives ?? a.element;
    const { least, most } = ranks(a, b);
    // Elements of which nothing is known may themselves have axes, as far as the types can tell.
    return { source, element, least, most: element === 'unknown' ? Infinity : most };
  };
}

/** Every call that a module may make, with `strict` on or off. Each gives plain arrays. */
export function callsUnder(isStrict: boolean): readonly Call[] {
  const rows = Object.values(TABLE).flat();
  return rows.filter(({ needsStrict }) => isStrict || !needsStrict).map(toCall);
}
