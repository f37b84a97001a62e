const RANK_NAMES = ['scalar', 'vector', 'matrix', 'cube'];

/** The variables of plain types that a tsd file declares, such as `matrix` and `stringVector`. */
export class Variables {
  readonly #types = new Map<string, string>([['samples', 'any']]);
  readonly #prefixes = new Map<string, string>([['number', '']]);

  /** The name of the variable that has a type: an array of some rank, of items of a type. */
  nameFor(type: string, itemType: string, rank: number): string {
    const prefix = this.#prefixes.get(itemType) ?? this.#newPrefix(itemType);
    this.#prefixes.set(itemType, prefix);
    const rankName = RANK_NAMES[rank] ?? `rank${rank}`;
    const name = prefix === '' ? rankName : prefix + rankName.charAt(0).toUpperCase() + rankName.slice(1);
    this.#types.set(name, type);
    return name;
  }

  /** A line for each variable, or for those that a text uses. */
  declarations(text?: string): string[] {
    return [...this.#types]
      .filter(([name]) => text === undefined || new RegExp(`(?:\\(|, |\\[)${name}\\b`).test(text))
      .map(([name, type]) => `declare const ${name}: ${type};`);
  }

  #newPrefix(itemType: string): string {
    return /^(?:string|boolean|bigint|Date)$/.test(itemType) ? itemType.toLowerCase() : `item${this.#prefixes.size}`;
  }
}
