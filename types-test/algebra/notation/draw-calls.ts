// Random calls for the fuzzers. Most are close to valid, so that they get past the first check.
import fc from 'fast-check';

/** The arguments of one call. */
export type Call = readonly unknown[];

const length = fc.constantFrom(0, 1, 1, 2, 2, 3, 4, 6, 12, 224, 1000, 4096);
const shapeOf = (minLength: number, maxLength: number) => fc.array(length, { minLength, maxLength });
const product = (lengths: readonly number[]) => lengths.reduce((size, factor) => size * factor, 1);

/** Hands a drawing function its random choices. */
interface Dice {
  draw<T>(arbitrary: fc.Arbitrary<T>): T;
  pick<T>(...choices: T[]): T;
  chance(percent: number): boolean;
  shuffle<T>(items: readonly T[]): T[];
}

/** `count` calls, the same for the same seed. */
export function drawCalls(drawCall: (dice: Dice) => Call, count: number, seed: number): Call[] {
  const calls = fc.gen().map((generate) => {
    const draw = <T>(arbitrary: fc.Arbitrary<T>) => generate(() => fc.noBias(arbitrary));
    return drawCall({
      draw,
      pick: (...choices) => draw(fc.constantFrom(...choices)),
      chance: (percent) => draw(fc.nat(99)) < percent,
      shuffle: (items) => draw(fc.shuffledSubarray([...items], { minLength: items.length })),
    });
  });
  return fc.sample(calls, { seed, numRuns: count });
}

/** Sometimes inserts, replaces or deletes a piece of the text. */
function mistype(text: string, pieces: string[], { draw, pick, chance }: Dice): string {
  while (chance(25)) {
    const at = draw(fc.nat(text.length));
    text = text.slice(0, at) + pick('', ' ', '\t', '.', '...', '$', ...pieces) + text.slice(at + pick(0, 0, 1));
  }
  return text;
}

/** Sometimes changes, adds or drops a length. */
function spoil(shape: number[], { draw, pick, chance }: Dice): number[] {
  const spoilt = [...shape];
  if (chance(15)) spoilt.splice(draw(fc.nat(shape.length)), pick(0, 1, 1), ...draw(shapeOf(pick(0, 1, 1), 1)));
  return spoilt;
}

/** Cuts a list into runs, some of them empty. */
function cut<T>(items: readonly T[], { chance }: Dice): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    if (runs.length > 0 && chance(35)) runs.at(-1)!.push(item);
    else runs.push([item]);
    if (chance(8)) runs.push([]);
  }
  return runs;
}

export function reshapeCall(dice: Dice): Call {
  const factors = dice.draw(shapeOf(0, 4));
  const regrouped = () => cut(dice.chance(50) ? factors : dice.shuffle(factors), dice).map(product);
  const to = spoil(regrouped(), dice).map((kept) =>
    dice.chance(25) ? -1 : dice.chance(2) ? dice.pick(-2, 0.5) : kept,
  );
  return [regrouped(), to];
}

export function sliceCall(dice: Dice): Call {
  const { draw, pick } = dice;
  const gap = () => pick('', '', '', ' ', '  ', '\n');
  const integer = () => pick('', '', '', '-', '-', '+', '- ') + pick(0, 1, 1, 2, 3, 5, 11, 12, 100, 999, 4096, 70000);
  const bound = () => gap() + pick('', '', 'None', integer(), integer(), integer()) + gap();
  const span = () => [bound(), bound(), ...pick([], [bound()])].join(':');
  const key = () => gap() + pick(span(), span(), span(), span(), integer(), 'None', '...') + gap();
  const shape = draw(shapeOf(0, 4));
  const keys = Array.from({ length: draw(fc.nat(shape.length + 1)) }, key);
  return [shape, mistype(keys.join(',') + pick('', '', '', ','), [',', ':', '-', '0', '7', 'x', 'e', 'n', '_'], dice)];
}

export function einsumCall(dice: Dice): Call {
  const { draw, pick, chance } = dice;
  const lengths = new Map(['i', 'j', 'k', 'b', 'A', 'Z'].map((label) => [label, draw(length)]));
  const batch = draw(shapeOf(0, 2));
  const withEllipsis = (labels: string[], percent: number) => {
    if (chance(percent)) labels.splice(draw(fc.nat(labels.length)), 0, '...');
    return labels;
  };
  const labels = fc.array(fc.constantFrom(...lengths.keys()), { maxLength: 3 });
  const terms = Array.from({ length: pick(1, 2, 2, 3) }, () => withEllipsis(draw(labels), 35));
  const shapes = terms.map((term) => {
    const full = term.flatMap((label) => lengths.get(label) ?? batch.slice(pick(0, 0, 1)));
    return spoil(
      full.map((kept) => (chance(12) ? 1 : kept)),
      dice,
    );
  });
  const used = [...new Set(terms.flat())].filter((label) => label !== '...');
  const output = withEllipsis(dice.shuffle(used).slice(pick(0, 1, 2)), 70);
  const write = (term: string[]) => term.join(pick('', '', ' '));
  const text = terms.map(write).join(pick(',', ', ')) + (chance(65) ? pick('->', ' -> ') + write(output) : '');
  return [mistype(text, [',', '->', '-', 'i', 'z', '1'], dice), shapes.slice(chance(3) ? 1 : 0)];
}

export function rearrangeCall(dice: Dice): Call {
  const { draw, pick, chance } = dice;
  const names = dice.shuffle(['b', 'h', 'w', 'p1', 'n_heads', 'α', 'constructor']).slice(0, draw(fc.nat(5)));
  const lengths = new Map(names.map((name) => [name, draw(fc.constantFrom(0, 1, 2, 2, 3, 3, 4, 14, 16))]));
  const left = cut(names, dice);
  const given = left.flatMap((group) => dice.shuffle(group).slice(chance(4) ? 2 : pick(0, 1, 1)));
  const axes = left.map((group) => [product(group.map((name) => lengths.get(name)!))]);
  if (chance(40)) {
    const at = draw(fc.nat(left.length));
    left.splice(at, 0, ['...']);
    axes.splice(at, 0, draw(shapeOf(0, 2)));
  }
  const write = (groups: string[][]) =>
    groups
      .map((group) =>
        group.length < 2 && chance(90) ? (group[0] ?? pick('1', '()')) : `(${group.join(pick(' ', ' ', ' 1 '))})`,
      )
      .join(pick(' ', ' ', '  '))
      .replaceAll(') ', pick(') ', ')'));
  const text = write(left) + pick(' -> ', '->') + write(cut(dice.shuffle(left.flat()), dice));
  const entries: unknown[][] = given.map((name) => [name, lengths.get(name)]);
  // Of several bad lengths the type names all and the function the first, so a call has one at most.
  const pattern = mistype(text, ['(', ')', '->', '_', '1', '2', 'h'], dice);
  if (pattern === text && chance(6)) entries.push(pick(['z', 2], [names[0] ?? '...', pick(-1, 0.5)]));
  return [pattern, spoil(axes.flat(), dice), Object.fromEntries(entries)];
}
