/** One axis of a signature. */
export interface CoreAxis<Name = string | number, Optional = boolean, Key = string> {
  /** A name, `'_'`, a number for a fixed length, or a formula without its spaces. */
  readonly name: Name;
  /** Whether it is marked `?`. */
  readonly optional: Optional;
  /** The same for all mentions of one axis. Each `_` is an axis of its own, so its key is the text from there on. */
  readonly key: Key;
}

/** A parsed signature: the core axes of each input and of each output. */
export interface Signature<Text = string, Inputs = CoreAxis[][], Outputs = CoreAxis[][]> {
  readonly text: Text;
  readonly inputs: Inputs;
  readonly outputs: Outputs;
}
