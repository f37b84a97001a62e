import fc from 'fast-check';

/** The random choices of one program. */
export class Dice {
  constructor(private readonly rolls: Iterator<number>) {}

  /** A whole number from 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return this.rolls.next().value % bound;
  }

  /** True about once in so many `times`. */
  oneIn(times: number): boolean {
    return this.below(times) === 0;
  }

  /** One of the choices; repeat a choice to favour it. */
  pick<const Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)];
  }
}

/** Independent dice for `count` programs. The same seed gives the same dice. */
export function diceFor(seed: number, count: number): Dice[] {
  const rolls = fc.noBias(fc.infiniteStream(fc.nat()));
  return fc.sample(rolls, { seed, numRuns: count }).map((stream) => new Dice(stream));
}
