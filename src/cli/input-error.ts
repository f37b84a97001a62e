/** Bad input. The command prints the message as one line and exits with 2, so it says the cause, then the fix. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(message: string) {
    super(message.replace(/\s*[\n\r]\s*/g, ' '));
  }
}

/** A user's text inside a message, with its control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text);
}

/** The error for a name that is none of the `known`. It suggests the nearest of them, or else the `fix`. */
export function unknownName(what: string, name: string, known: readonly string[], fix: string): InputError {
  const suggestion = nearest(name, known);
  return new InputError(`unknown ${what} ${quoted(name)}; ${suggestion ? `did you mean ${suggestion}?` : fix}`);
}

/** The known name that `name` is most likely a slip for, if any is near enough. */
function nearest(name: string, known: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** How many characters must be added, dropped, changed or swapped with a neighbour to turn one text into the other. */
function editDistance(from: string, to: string): number {
  const table: number[][] = [];
  const at = (row: number, column: number): number => table[row]?.[column] ?? Infinity;
  for (let row = 0; row <= from.length; row++) {
    const distances = [row];
    table.push(distances);
    for (let column = 1; column <= to.length; column++) {
      const change = at(row - 1, column - 1) + Number(from[row - 1] !== to[column - 1]);
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = isSwap ? at(row - 2, column - 2) + 1 : Infinity;
      distances.push(Math.min(change, swap, at(row - 1, column) + 1, at(row, column - 1) + 1));
    }
  }
  return at(from.length, to.length);
}
