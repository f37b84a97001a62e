/** The parameter hints shown inside a call. */
export interface SignatureHelp {
  signatures: { label: string; parameters: string[]; docs: string }[];
  activeSignature: number;
  activeParameter: number;
}

/** The tooltip of a name. */
export interface Hover {
  /** The declaration, such as `const x: number[]`. */
  text: string;
  /** The doc comment with its tags. Each editor formats tags in its own way. */
  docs: string;
}

/** An error that the editor underlines. */
export interface Squiggle {
  code: number;
  /** Every line of the message. */
  message: string;
  /** The underlined text. */
  span: string;
  /** The line on which it starts, from 1. */
  line: number;
}

/**
 * What a language service answers about a module that may import the built package. A position is an offset into the
 * text. Await each answer before the next question: there is one open file.
 */
export interface Driver {
  signatureHelp(text: string, offset: number): Promise<SignatureHelp | undefined>;
  completions(text: string, offset: number): Promise<string[]>;
  hover(text: string, offset: number): Promise<Hover | undefined>;
  diagnostics(text: string): Promise<Squiggle[]>;
  close(): Promise<void>;
}

/**
 * A driver that is asked by markers. A marker is a name between `«` and `»`, which is removed from the source and
 * leaves the cursor there, in a string literal too. The name defaults to the empty one: `hypot(«»)`.
 */
export interface Editor {
  signatureHelp(source: string, marker?: string): Promise<SignatureHelp | undefined>;
  /** The labels on offer, sorted. */
  completions(source: string, marker?: string): Promise<string[]>;
  /** Put the marker just before a name, or inside it. */
  hover(source: string, marker?: string): Promise<Hover | undefined>;
  /** Errors only, in the order of the source. */
  diagnostics(source: string): Promise<Squiggle[]>;
}

const MARKER = /«\w*»/g;

function locate(source: string, marker = ''): [text: string, offset: number] {
  const [before = '', ...after] = source.split(`«${marker}»`);
  if (after.length !== 1) throw new Error(`The source has ${after.length} markers «${marker}»; it needs one.`);
  return [source.replace(MARKER, ''), before.replace(MARKER, '').length];
}

/** Puts markers in front of a driver. */
export function editorOf(driver: () => Driver): Editor {
  return {
    signatureHelp: async (source, marker) => driver().signatureHelp(...locate(source, marker)),
    completions: async (source, marker) => (await driver().completions(...locate(source, marker))).sort(),
    hover: async (source, marker) => driver().hover(...locate(source, marker)),
    diagnostics: async (source) =>
      (await driver().diagnostics(source.replace(MARKER, ''))).sort((a, b) => a.line - b.line),
  };
}
