/**
 * The ranks of the parameter at `Index`, from ranks for all or a list with some for each. The last entry of a list stands
 * for every later parameter.
 */
export type RanksIn<Ranks, Index> = Ranks extends number
  ? Ranks
  : Index extends keyof Ranks & string
    ? Ranks[Index] & number
    : Ranks extends readonly [...unknown[], infer Last extends number]
      ? Last
      : number;
