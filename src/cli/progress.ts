import { printable } from './source-text.js';

/** Does some work on so many functions. On a terminal, one line of standard error says which it has come to. */
export async function withProgress<Result>(
  count: number,
  work: (onStart: (name: string) => void) => Promise<Result>,
): Promise<Result> {
  let started = 0;
  try {
    return await work((name) => show(`${++started}/${count} ${printable(name)}`));
  } finally {
    show('');
  }
}

function show(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.write(text.slice(0, (stderr.columns || 80) - 1));
  stderr.clearLine(1);
}
