/** The text of a signature that has more than one output. */
export type SeveralOutputs = `${string}->${string}(${string}(${string}`;

/** The text of a signature as a list, with one signature for each of its outputs. */
export type SplitOutputs<Text> = Text extends `${infer Inputs}->${infer Outputs}`
  ? Outputs extends `${string}(${infer Core})${infer Later}`
    ? [`${Inputs}->(${Core})`, ...SplitOutputs<`${Inputs}->${Later}`>]
    : []
  : [];
