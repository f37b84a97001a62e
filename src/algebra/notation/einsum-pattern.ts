// Reads NumPy's einsum subscripts.
import { invalidPattern, type PatternFault } from './faults.js';

const BAD_LABEL = "use letters, and one '...' at most in each term";
/** The advice for a label that the output cannot have. */
export const BAD_OUTPUT = 'an output label must be in an input, and appear once';

/** `[the labels of each input, the labels of the output]`, in which `'...'` counts as a label; or a {@link PatternFault}. */
export type ParseEinsum<Pattern> = Pattern extends `${infer Inputs}->${infer Output}`
  ? WithOutput<ReadTerms<Inputs>, Inputs, ReadTerm<Output>>
  : WithOutput<ReadTerms<Pattern>, Pattern, ImplicitOutput<Pattern>>;

type WithOutput<Terms, Inputs, Output> = Terms extends PatternFault
  ? Terms
  : Output extends PatternFault
    ? Output
    : StrayLabel<Output, Inputs> extends infer Stray extends string
      ? PatternFault<Stray, typeof BAD_OUTPUT>
      : [Terms, Output];

type ReadTerms<Text, Done extends unknown[] = []> = Text extends `${infer Term},${infer Rest}`
  ? ReadTerm<Term> extends PatternFault
    ? ReadTerm<Term>
    : ReadTerms<Rest, [...Done, ReadTerm<Term>]>
  : ReadTerm<Text> extends PatternFault
    ? ReadTerm<Text>
    : [...Done, ReadTerm<Text>];

type ReadTerm<Text, Done extends string[] = []> = Text extends `${infer Next}${infer Rest}`
  ? Alphabet extends `${string}${Next}${string}`
    ? ReadTerm<Rest, [...Done, Next]>
    : Next extends ' '
      ? ReadTerm<Rest, Done>
      : Text extends `...${infer After}`
        ? '...' extends Done[number]
          ? PatternFault<Text, typeof BAD_LABEL>
          : ReadTerm<After, [...Done, '...']>
        : PatternFault<Text, typeof BAD_LABEL>
  : Done;

/** In the order in which NumPy sorts labels. */
type Alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** The first label of the output that no input has or that was used already, else `false`. */
type StrayLabel<Output, Inputs, Used = never> = Output extends [infer Label extends string, ...infer Rest]
  ? Label extends Used
    ? Label
    : Label extends '...'
      ? StrayLabel<Rest, Inputs, Used>
      : Inputs extends `${string}${Label}${string}`
        ? StrayLabel<Rest, Inputs, Used | Label>
        : Label
  : false;

/** `'...'`, then the labels that appear once, sorted. */
type ImplicitOutput<Inputs, Text = Inputs, Sorted = []> = Text extends `${infer Next}${infer Rest}`
  ? Inputs extends `${string}${Next}${string}${Next}${string}`
    ? ImplicitOutput<Inputs, Rest, Sorted>
    : ImplicitOutput<Inputs, Rest, Alphabet extends `${string}${Next}${string}` ? Insert<Next, Sorted> : Sorted>
  : Sorted extends unknown[]
    ? ['...', ...Sorted]
    : never;

type Insert<Label extends string, Sorted, Later extends unknown[] = []> = Sorted extends [
  ...infer Earlier,
  infer Last extends string,
]
  ? Alphabet extends `${string}${Label}${string}${Last}${string}`
    ? Insert<Label, Earlier, [Last, ...Later]>
    : [...Sorted, Label, ...Later]
  : [Label, ...Later];

/** Twin of {@link ParseEinsum}. */
export function parseEinsum(pattern: string): [inputs: string[][], output: string[]] {
  const readTerm = (text: string): string[] => {
    const rest = text.replace(/^[a-z ]*(\.{3})?[a-z ]*/i, '');
    return rest ? invalidPattern(pattern, rest, BAD_LABEL) : (text.match(/\w|\.{3}/g) ?? []);
  };
  const [left, right] = pattern.split(/->(.*)/s);
  const inputs = left!.split(',').map(readTerm);
  const labels = inputs.flat().filter((label) => label !== '...');
  const once = labels.filter((label) => labels.indexOf(label) === labels.lastIndexOf(label));
  const output = right === undefined ? ['...', ...once.sort()] : readTerm(right);
  output.forEach((label, position) => {
    const isStray = label !== '...' && (!labels.includes(label) || output.indexOf(label) < position);
    if (isStray) invalidPattern(pattern, label, BAD_OUTPUT);
  });
  return [inputs, output];
}
