/** The text of a signature that has more than one output. A bracket that follows a letter opens `min` or `max`. */
export type SeveralOutputs = `${string}->${string})${string}${',' | ' ' | '\t'}(${string}`;

/** The text of a signature as a list, with one signature for each of its outputs. */
export type SplitOutputs<Text> = Text extends `${infer Inputs}->${infer Outputs}` ? EachCore<Inputs, Outputs> : [];

type EachCore<Inputs extends string, Outputs> = Outputs extends `${string}(${infer Rest}`
  ? UpToItsBracket<Rest> extends [infer Core extends string, infer Later]
    ? [`${Inputs}->(${Core})`, ...EachCore<Inputs, Later>]
    : []
  : [];

/** `[the text up to the bracket that closes a core, the text after that]`. */
type UpToItsBracket<
  Text,
  Done extends string = '',
  Open extends unknown[] = [],
> = Text extends `${infer Inside})${infer After}`
  ? Inside extends `${infer Head}(${infer Tail}`
    ? UpToItsBracket<`${Tail})${After}`, `${Done}${Head}(`, [...Open, Head]>
    : Open extends [unknown, ...infer StillOpen]
      ? UpToItsBracket<After, `${Done}${Inside})`, StillOpen>
      : [`${Done}${Inside}`, After]
  : false;
