// The grammar, with spaces and tabs allowed between its tokens:
//   signature = core {',' core} '->' core {',' core}
//   core      = '(' [axis {',' axis}] ')'
//   axis      = (name | length | '_') ['?']; or in an output, a formula
//   formula   = operand {('+' | '-' | '*' | '/') operand}
//   operand   = a length; the name of an input's axis that has no '?'; or ('min(' | 'max(') formula ',' formula ')'
import type { IsStringLiteral } from 'type-fest';
import type { Digit } from '../../arithmetic/digits.js';
import { fail, type ShapeMismatch } from '../../errors.js';
import { checkPatternLength, type Overlong, type PatternTooLong } from '../common/pattern-length.js';
import { type Operator, OPERATORS } from './formula.js';
import type { CoreAxis, Signature } from './parsed-signature.js';

const AN_OPERAND = "a length, or an input's name that has no '?'";

type InvalidSignature<
  Text extends string,
  Expected extends string,
  Rest extends string,
> = `invalid signature '${Text}': expected ${Expected} at ${Rest extends '' ? 'the end' : `'${Rest}'`}`;

function invalidSignature(text: string, expected: string, rest: string): string {
  return `invalid signature '${text}': expected ${expected} at ${rest ? `'${rest}'` : 'the end'}`;
}

/** Twin of {@link parseSignature}: a `Signature`, or a mismatch. Text that is no literal gives the bare `Signature`. */
export type ParseSignature<Text extends string> = Text extends unknown
  ? IsStringLiteral<Text> extends true
    ? Text extends Overlong
      ? PatternTooLong<Text>
      : AtCore<Skip<Text>, { text: Text; inputs: []; outputs: false; seen: never }>
    : Signature
  : never;

// Each `At…` or `After…` type is a state of the parser. `Rest` is the unread text, from its next token.
interface Progress {
  text: string;
  inputs: unknown[];
  /** `false` before the arrow. */
  outputs: unknown[] | false;
  /** The axes so far, as they were written. */
  seen: string;
}

// As a conditional, it leaves no alias of its own to hide the message in an error.
type Typo<State, Expected extends string, Rest extends string> = State extends Progress
  ? ShapeMismatch<InvalidSignature<State['text'], Expected, Rest>>
  : never;

type AtCore<Rest extends string, State extends Progress> = Rest extends `(${infer Inside}`
  ? Skip<Inside> extends `)${infer After}`
    ? AfterCore<Skip<After>, State, [], State['seen']>
    : AtAxis<Skip<Inside>, State, [], State['seen']>
  : Typo<State, "'('", Rest>;

type AtAxis<Rest extends string, State extends Progress, Core extends unknown[], Seen extends string> =
  ReadAxis<Rest> extends [infer Axis, infer Written extends string, infer After extends string]
    ? [State['outputs'], Skip<After>] extends [unknown[], `${Operator | '('}${string}`]
      ? AtOperand<Rest, State, Core, Seen>
      : Respelled<Written> extends Exclude<Seen, '_' | '_?'>
        ? Typo<State, `'${Respelled<Written>}' as before`, Rest>
        : AfterCoreAxis<Skip<After>, State, [...Core, Axis], Seen | Written>
    : Typo<State, 'a name or a length', Rest>;

// `Owed` has the signs that the open calls still need, in order.
type AtOperand<
  Rest extends string,
  State extends Progress,
  Core extends unknown[],
  Seen extends string,
  Done extends string = '',
  Owed extends string = '',
> = Rest extends `${infer Which extends 'min' | 'max'}(${infer Inside}`
  ? AtOperand<Skip<Inside>, State, Core, Seen, `${Done}${Which}(`, `,)${Owed}`>
  : ReadAxis<Rest> extends [
        CoreAxis<number | SureNames<State['inputs'][number]>, false>,
        infer Written extends string,
        infer After extends string,
      ]
    ? AfterOperand<Skip<After>, State, Core, Seen, `${Done}${Written}`, Owed>
    : Typo<State, typeof AN_OPERAND, Rest>;

type AfterOperand<
  Rest extends string,
  State extends Progress,
  Core extends unknown[],
  Seen extends string,
  Done extends string,
  Owed extends string,
> = Rest extends `${infer Sign extends Operator}${infer Next}`
  ? AtOperand<Skip<Next>, State, Core, Seen, `${Done}${Sign}`, Owed>
  : Owed extends `${infer Sign}${infer StillOwed}`
    ? Rest extends `${Sign}${infer Next}`
      ? Sign extends ','
        ? AtOperand<Skip<Next>, State, Core, Seen, `${Done},`, StillOwed>
        : AfterOperand<Skip<Next>, State, Core, Seen, `${Done})`, StillOwed>
      : Typo<State, `'${Sign}'`, Rest>
    : AfterCoreAxis<Rest, State, [...Core, CoreAxis<Done, false, Done>], Seen>;

type SureNames<Core> = Core extends CoreAxis[]
  ? Exclude<Extract<Core[number], CoreAxis<string, false>>['name'], '_'>
  : never;

type AfterCoreAxis<
  Rest extends string,
  State extends Progress,
  Core extends unknown[],
  Seen extends string,
> = Rest extends `,${infer After}`
  ? AtAxis<Skip<After>, State, Core, Seen>
  : Rest extends `)${infer After}`
    ? AfterCore<Skip<After>, State, Core, Seen>
    : Typo<State, "',' or ')'", Rest>;

type AfterCore<
  Rest extends string,
  State extends Progress,
  Core,
  Seen extends string,
> = State['outputs'] extends infer Outputs extends unknown[]
  ? Rest extends ''
    ? Signature<State['text'], State['inputs'], [...Outputs, Core]>
    : Rest extends `,${infer After}`
      ? AtCore<Skip<After>, { text: State['text']; inputs: State['inputs']; outputs: [...Outputs, Core]; seen: Seen }>
      : Typo<State, 'nothing more', Rest>
  : Rest extends `,${infer After}`
    ? AtCore<Skip<After>, { text: State['text']; inputs: [...State['inputs'], Core]; outputs: false; seen: Seen }>
    : Rest extends `->${infer After}`
      ? AtCore<Skip<After>, { text: State['text']; inputs: [...State['inputs'], Core]; outputs: []; seen: Seen }>
      : Typo<State, "',' or '->'", Rest>;

// The axis that `Rest` starts with, as `[axis, as written, text after it]`, or `false`.
type ReadAxis<Rest extends string, Word extends string = '', From = Rest> = Rest extends `${infer Next extends
  WordCharacter}${infer After}`
  ? ReadAxis<After, `${Word}${Next}`, From>
  : NameOf<Word> extends infer Name extends string | number
    ? Rest extends `?${infer After}`
      ? [CoreAxis<Name, true, Word extends '_' ? From : Word>, `${Word}?`, After]
      : [CoreAxis<Name, false, Word extends '_' ? From : Word>, Word, Rest]
    : false;

// A word that starts with a digit must be a number as JavaScript prints it; other numerals infer as `number`.
type NameOf<Word> = Word extends ''
  ? false
  : Word extends `${Digit}${string}`
    ? Word extends `${infer Length extends number}`
      ? number extends Length
        ? false
        : Length
      : false
    : Word;

type Respelled<Written extends string> = Written extends `${infer Word}?` ? Word : `${Written}?`;

type Skip<Text extends string> = Text extends `${' ' | '\t'}${infer Rest}` ? Skip<Rest> : Text;

/** A lower-case ASCII letter. */
// prettier-ignore
export type Letter =
  | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm'
  | 'n' | 'o' | 'p' | 'q' | 'r' | 's' | 't' | 'u' | 'v' | 'w' | 'x' | 'y' | 'z';
type WordCharacter = Letter | Uppercase<Letter> | Digit | '_';

/** Parses a generalized-ufunc signature, or throws an error that points at the typo. */
export function parseSignature(text: string): Signature {
  checkPatternLength(text);
  let rest = skipSpaces(text);
  const wasOptional = new Map<string, boolean>();
  const expected = (what: string): never => fail('INVALID_PATTERN', invalidSignature(text, what, rest));

  function accept(token: string): boolean {
    const found = rest.startsWith(token);
    if (found) rest = skipSpaces(rest.slice(token.length));
    return found;
  }

  function readFormula(): string {
    const operand = readOperand();
    const sign = OPERATORS.find(accept);
    return sign ? operand + sign + readFormula() : operand;
  }

  function readOperand(): string {
    const [written = '', call] = /^(m(?:in|ax)\()|^\w+\??/.exec(rest) ?? [];
    if (!call && !sureNames.includes(written) && !/^(0|[1-9]\d*)$/.test(written)) expected(AN_OPERAND);
    accept(written);
    const upTo = (sign: string): string => readFormula() + (accept(sign) ? sign : expected(`'${sign}'`));
    return call ? call + upTo(',') + upTo(')') : written;
  }

  function readOutputAxis(): CoreAxis {
    if (!/^\w+\??[ \t]*[-+*/(]/.test(rest)) return readAxis();
    const name = readFormula();
    return { name, optional: false, key: name };
  }

  function readAxis(): CoreAxis {
    const [written = '', word = '', mark] = /^(\w+)(\?)?/.exec(rest) ?? [];
    const name = /^\d/.test(word) ? Number(word) : word;
    if (!word || String(name) !== word) expected('a name or a length');
    const key = word === '_' ? rest : word;
    const optional = mark !== undefined;
    const isRespelled = wasOptional.has(key) && wasOptional.get(key) !== optional;
    if (isRespelled) expected(`'${word}${optional ? '' : '?'}' as before`);
    wasOptional.set(key, optional);
    accept(written);
    return { name, optional, key };
  }

  function readList<Item>(readItem: () => Item, end: string): Item[] {
    const items = [readItem()];
    while (accept(',')) items.push(readItem());
    return accept(end) ? items : expected(`',' or '${end}'`);
  }

  function readCore(readItem: () => CoreAxis): CoreAxis[] {
    if (!accept('(')) expected("'('");
    return accept(')') ? [] : readList(readItem, ')');
  }

  const inputs = readList(() => readCore(readAxis), '->');
  const sureNames = inputs.flat().flatMap(({ name, optional }) => (optional || name === '_' ? [] : name));
  const outputs = [readCore(readOutputAxis)];
  while (accept(',')) outputs.push(readCore(readOutputAxis));
  if (rest !== '') expected('nothing more');
  return { text, inputs, outputs };
}

function skipSpaces(text: string): string {
  return text.replace(/^[ \t]+/, '');
}
