/** A function that computes its result once for each key. */
export function remembered<Input, Result>(
  compute: (input: Input) => Result,
  keyOf: (input: Input) => unknown = (input) => input,
): (input: Input) => Result {
  const results = new Map<unknown, Result>();
  return (input) => {
    const key = keyOf(input);
    if (!results.has(key)) results.set(key, compute(input));
    return results.get(key) as Result;
  };
}
