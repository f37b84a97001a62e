import type { Shape } from 'rankwise';
import { drawShapeType, drawType, type TypeFeature, unionOf } from './declared-types.js';
import type { Dice } from './dice.js';
import { disturbed, drawShape, drawValue, sourceOf, type Value } from './values.js';

/**
 * How a program states its arguments: with every length in sight, under any type that they belong to, or through the
 * type parameters of a wrapper.
 */
export type Manner = 'literal' | 'declared' | 'generic';

/** One value that a program passes. */
export interface Operand {
  value: Value;
  /** The shape that it was drawn from. */
  shape: Shape;
  /** Its declared type; none if it is written in the call. */
  type: string | undefined;
}

/** What a program may hold, besides its values, that bears on the verdict. */
type Feature = TypeFeature | 'isRow' | 'into' | 'asContainer';

/** What a call asks of an operand. */
interface Wanted {
  shape?: Shape;
  onlyNumbers?: boolean;
  /** It must be a variable, so that it can be narrowed. */
  isNamed?: boolean;
}

/** The values of each option, as source and as a type. */
const OPTIONS = {
  isItem: ['isPoint', 'isPoint', 'isRow', 'isBytes', 'isBag'].map((guard) => [guard, `typeof ${guard}`]),
  into: [['Float64Array', 'Float64ArrayConstructor']],
  limit: [
    ['1000', 'number'],
    ['4', 'number'],
  ],
  align: ["'leading'", "'leading'", "'trailing'"].map((text) => [text, text]),
  empty: ["'cell'", "'batch'"].map((text) => [text, text]),
  ragged: [['true', 'true']],
  keepDims: [['true', 'true']],
  vector: ["'row'", "'column'"].map((text) => [text, text]),
};

/** A program while it is written. Each method draws one argument of the call and returns its source. */
export class Draft {
  readonly operands: Operand[] = [];
  /** The features that were drawn. */
  readonly drawn = new Set<Feature>();
  /** Whether the arguments may be ones that the callback's parameter types rule out. */
  mayBeIllTyped = false;
  private readonly variables: { name: string; type: string; source: string; bound: string }[] = [];

  constructor(
    readonly dice: Dice,
    readonly manner: Manner,
  ) {}

  /** A value of any kind. */
  operand({ shape = drawShape(this.dice), onlyNumbers = false, isNamed = false }: Wanted = {}): string {
    const { dice, manner } = this;
    const palette = { onlyNumbers, onlyLiterals: manner === 'literal' };
    const value = drawValue(dice, shape, palette);
    if (!isNamed && manner !== 'generic' && dice.oneIn(manner === 'literal' ? 2 : 5)) {
      this.operands.push({ value, shape, type: undefined });
      return sourceOf(value);
    }
    const features = new Set<TypeFeature>();
    const another = (drawn: Set<TypeFeature>): string =>
      drawType(dice, drawValue(dice, disturbed(dice, shape), palette), palette, drawn);
    const own = drawType(dice, value, palette, features);
    const type = manner !== 'literal' && dice.oneIn(4) ? unionOf([own, another(features)]) : own;
    this.operands.push({ value, shape, type });
    for (const feature of features) this.drawn.add(feature);
    const widest = onlyNumbers ? 'Nested<number>' : 'unknown';
    const boundFeatures = new Set(features);
    const bound = dice.pick([type, unionOf([type, another(boundFeatures)]), widest]);
    // A bound of `any` means `unknown`, and one that names no element tells a callback nothing.
    const tellsNothing = boundFeatures.has('any') || (onlyNumbers && (shape.includes(0) || bound.includes(', 0>')));
    return this.variable(sourceOf(value), type, tellsNothing ? widest : bound);
  }

  /** Values whose shapes mostly broadcast together, each with its `core` axes last. */
  operandsFor(cores: readonly Shape[], onlyNumbers: boolean): string {
    const { dice } = this;
    const whole = drawShape(dice).slice(cores[0].length);
    const sources = cores.map((core) => {
      const part = dice.oneIn(5) ? whole.slice(0, dice.below(3)) : whole.slice(dice.pick([0, 0, 0, 1, 2, 5]));
      const shape = [...part.map((length) => (dice.oneIn(5) ? 1 : length)), ...core];
      return this.operand({ shape: dice.oneIn(10) ? disturbed(dice, shape) : shape, onlyNumbers });
    });
    return sources.join(', ');
  }

  /** Plain arrays of zeros, to write into. */
  output(shape: Shape): string {
    const nest = (leaf: string, row: (inner: string, length: number) => string): string => shape.reduceRight(row, leaf);
    const spelled = (inner: string, length: number): string => `[${Array(length).fill(inner).join(', ')}]`;
    const isSpelled = this.manner === 'literal' || shape.includes(0) || this.dice.oneIn(2);
    const type = nest('number', isSpelled ? spelled : (inner) => `${inner}[]`);
    return `given<${type}>(${nest('0', spelled)})`;
  }

  /** A shape, for the algebra. */
  shape(shape: Shape = drawShape(this.dice)): string {
    const source = `[${shape.join(', ')}]`;
    return this.manner === 'literal' ? source : this.variable(source, drawShapeType(this.dice, shape), 'Shape');
  }

  /** A whole number, which may be declared as one of several. */
  integer(value: number): string {
    if (this.manner === 'literal' || this.dice.oneIn(2)) return String(value);
    return `given<${this.dice.pick(['number', `${value} | ${value + 1}`])}>(${value})`;
  }

  /** A last argument that may be left out, or be declared as possibly `undefined`; with its comma. */
  optional(source: string, type: string): string {
    if (this.manner === 'literal' || !this.dice.oneIn(3)) return `, ${source}`;
    return `, given<${type} | undefined>(${this.dice.pick([source, 'undefined'])})`;
  }

  /** Some of the named options, or none; with their comma. */
  options(...names: (keyof typeof OPTIONS)[]): string {
    const { dice } = this;
    const chosen = names
      .filter((name) => dice.oneIn(name === 'limit' ? 12 : 3))
      .map((name) => [name, ...dice.pick(OPTIONS[name])]);
    if (chosen.length === 0) return '';
    if (chosen.some(([name]) => name === 'into')) this.drawn.add('into');
    if (chosen.some(([, value]) => value === 'isRow')) this.drawn.add('isRow');
    const source = `{ ${chosen.map(([name, value]) => `${name}: ${value}`).join(', ')} }`;
    const typeWith = (mark: string): string =>
      `{ ${chosen.map(([name, , type]) => `${name}${mark}: ${type}`).join('; ')} }`;
    const widest = `Pick<SignatureOptions & RankOptions & ReduceOptions, ${unionOf(chosen.map(([name]) => `'${name}'`))}>`;
    return this.manner !== 'literal' && dice.oneIn(4)
      ? `, given<${dice.pick([typeWith('?'), widest])}>(${dice.pick([source, '{}'])})`
      : this.optional(source, typeWith(''));
  }

  /** The statements that declare the variables and leave the value of `expression` in `result`. */
  statements(expression: string, isAsync: boolean = false): string {
    const list = (write: (variable: Draft['variables'][number]) => string): string =>
      this.variables.map(write).join(', ');
    const declarations = this.variables.map(({ name, type, source }) => `const ${name} = given<${type}>(${source}); `);
    const wrapped = (): string =>
      `(<${list(({ name, bound }) => `${name.toUpperCase()} extends ${bound}`)}>` +
      `(${list(({ name }) => `${name}: ${name.toUpperCase()}`)}) => (${expression}))(${list(({ name }) => name)})`;
    const isWrapped = this.manner === 'generic' && this.variables.length > 0;
    return `${declarations.join('')}const result = ${isAsync ? 'await ' : ''}${isWrapped ? wrapped() : expression};`;
  }

  private variable(source: string, type: string, bound: string): string {
    const name = 'abcdefgh'[this.variables.length];
    this.variables.push({ name, type, source, bound });
    return name;
  }
}
