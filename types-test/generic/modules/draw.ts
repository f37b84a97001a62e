import { type Dice, diceFor } from '../../mirror/dice.js';
import type { FlagSet } from '../../support/flags.js';
import { callsUnder } from './calls.js';
import { drawParameter, type Parameter } from './parameters.js';
import { eitherOf, MOST_AXES, type Term, usableType, useThroughMethods } from './term.js';
import type { Claim } from './typed-results.js';

/** A generic module, and a call of what it exports. */
export interface Module {
  source: string;
  /** The names that it exports. */
  exports: string[];
  /** An expression on those, which gives a value or a promise of one. */
  call: string;
}

const ONE: Term = { source: '1', element: 'number', least: 0, most: 0 };

const GUARDS = [
  'isScalar($a)',
  'isContainer($a)',
  'isIterable($a)',
  'isVector($a)',
  'isMatrix($a)',
  'is1d($a)',
  'hasRank($a, 2)',
  "hasShape($a, ['n'])",
  'hasShape($a, [2, 2], isNumber)',
  'hasShape($a, [2], isNumber, { plain: true })',
];

/** The body of a function while it is written. */
class Body {
  readonly statements: string[] = [];
  /** Results to return beside the last term: they are not passed on, since their rank is not tracked. */
  readonly extras: string[] = [];
  isAsync = false;
  private callsLeft: number;

  constructor(
    private readonly dice: Dice,
    readonly terms: Term[],
    private readonly isStrict: boolean,
  ) {
    this.callsLeft = 2 + dice.below(4);
    while (this.callsLeft > 0) this.addStatement();
  }

  /** Declares a result under a type of its own, and returns it, so that its value is held to that type. */
  claim([type, source]: Claim): void {
    const name = `v${this.statements.length}`;
    this.statements.push(`const ${name}: ${type} = ${source};`);
    this.extras.push(name);
  }

  /** A term in scope, and most often the latest, so that calls form chains. */
  private pick(): Term {
    return this.dice.oneIn(2) ? this.terms.at(-1)! : this.dice.pick(this.terms);
  }

  private call(a: Term): Term {
    const numbers = this.terms.filter(({ element }) => element === 'number');
    const b = this.dice.pick([...numbers, ...numbers, ONE]);
    this.callsLeft--;
    return this.dice.pick(callsUnder(this.isStrict).flatMap((call) => call(a, b) ?? []));
  }

  private declare(term: Term): void {
    const name = `v${this.statements.length}`;
    this.statements.push(`const ${name} = ${term.source};`);
    // A result must be usable as what the constraints give.
    if (term.element !== 'unknown') this.statements.push(`const _${name}: ${usableType(term)} = ${name};`);
    // Without `strict`, the compiler mistypes the parameter of a callback on any union of arrays.
    if (this.isStrict && term.least > 0 && term.most <= MOST_AXES)
      this.statements.push(useThroughMethods({ ...term, source: name }));
    this.terms.push({ ...term, source: name });
  }

  private addStatement(): void {
    const joins = [
      this.plain,
      this.plain,
      this.plain,
      this.nested,
      this.branch,
      this.array,
      this.guard,
      this.callback,
      this.awaited,
    ];
    this.dice
      .pick(this.callsLeft > 1 ? joins : [this.plain, this.guard, this.callback, this.awaited])
      .call(this, this.pick());
  }

  private plain(a: Term): void {
    this.declare(this.call(a));
  }

  private nested(a: Term): void {
    this.declare(this.call(this.call(a)));
  }

  private branch(a: Term): void {
    const [first, second] = [this.call(a), this.call(this.pick())];
    const joined = eitherOf(`flag ? ${first.source} : ${second.source}`, first, second);
    this.declare(joined);
  }

  private array(a: Term): void {
    this.extras.push(`[${this.call(a).source}, ${this.call(this.pick()).source}]`);
  }

  private guard(a: Term): void {
    const guard = this.dice.pick(GUARDS);
    const test = guard.replace('$a', a.source);
    this.callsLeft--;
    // Either branch may be dead, where the value is `never`, so neither reads a member of a result.
    const used = `${this.dice.pick(['toArray', 'flattenDeep', 'kind', 'rankOf'])}(${a.source})`;
    const forms = [
      `${test} ? { passed: ${a.source} } : { failed: ${a.source} }`,
      `${test} ? [shapeOf(${a.source}), kind(${a.source})] : ${used}`,
      `[${a.source}].filter((entry) => ${guard.replace('$a', 'entry')})`,
    ];
    this.extras.push(this.dice.pick(forms));
  }

  private callback(a: Term): void {
    const inner = this.call({ ...a, source: 'entry' });
    const source = `[${a.source}, ${a.source}].map((entry) => ${inner.source})`;
    this.declare({ ...inner, source, least: inner.least + 1, most: inner.most + 1 });
  }

  private awaited(a: Term): void {
    this.isAsync = true;
    const inner = this.call(a);
    const isBatch = inner.element === 'number' && inner.most <= 1;
    const ways = [`await (async () => ${inner.source})()`, `await awaitAll(${inner.source})`];
    this.declare({ ...inner, source: isBatch ? `await negate(${inner.source})` : this.dice.pick(ways) });
  }
}

function drawReturn(dice: Dice, { terms, extras }: Body): string {
  const [last, other] = [terms.at(-1)!.source, dice.pick(terms).source];
  const list = [last, ...extras].join(', ');
  return dice.pick([
    `return [${list}] as const;`,
    `return [${list}, ${other}];`,
    `return { ${[last, ...extras].map((source, index) => `p${index}: ${source}`).join(', ')} };`,
    `if (flag) return ${other}; return ${extras.length > 0 ? `[${list}] as const` : last};`,
  ]);
}

function drawModule(dice: Dice, isStrict: boolean): Module {
  const parameters = Array.from({ length: dice.pick([1, 1, 2, 2, 3]) }, (_, index) => drawParameter(dice, index));
  const list = (part: keyof Omit<Parameter, 'term' | 'isBare' | 'claims'>): string =>
    parameters.map((each) => each[part]).join(', ');
  const body = new Body(
    dice,
    parameters.map(({ term }) => term),
    isStrict,
  );
  for (const { claims } of parameters) if (claims.length > 0 && dice.oneIn(2)) body.claim(dice.pick(claims));
  const block = `{ ${body.statements.join(' ')} ${drawReturn(dice, body)} }`;

  const [async, types, declarations] = [
    body.isAsync ? 'async ' : '',
    `<${list('typeParameter')}>`,
    list('declaration'),
  ];
  const signature = `${types}(${declarations}, flag: boolean)`;
  const typeArguments = parameters.every(({ isBare }) => isBare) && dice.oneIn(2) ? '' : `<${list('typeArgument')}>`;
  const flag = dice.pick(['true', 'false']);
  const call = `run${typeArguments}(${list('argument')}, ${flag})`;
  const fields = parameters.map(({ declaration }) => `readonly ${declaration}`).join(', ');
  const names = parameters.map(({ term }) => term.source).join(', ');

  return dice.pick<Module>([
    { source: `export const run = ${async}${signature} => ${block};`, exports: ['run'], call },
    { source: `export ${async}function run${signature} ${block}`, exports: ['run'], call },
    { source: `export const run = forward(${async}${signature} => ${block});`, exports: ['run'], call },
    {
      source: `export class Job${types} { constructor(${fields}) {} ${async}run(flag: boolean) { const { ${names} } = this; ${block} } }`,
      exports: ['Job'],
      call: `new Job${typeArguments}(${list('argument')}).run(${flag})`,
    },
  ]);
}

/** Draws modules that the compiler can follow under these flags. The same seed gives the same ones. */
export function drawModules(seed: number, count: number, flags: FlagSet = 'strict'): Module[] {
  return diceFor(seed, count).map((dice) => drawModule(dice, flags !== 'loose'));
}
