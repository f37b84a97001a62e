// An opt-in trait: having the right members is necessary, but a class takes part only when someone says that it does.
import { dispatch, trait } from 'rankwise';

interface Indexable {
  readonly length: number;
  get(index: number): number;
}

class Range {
  constructor(
    readonly start: number,
    readonly length: number,
  ) {}
  get(index: number): number {
    return this.start + index;
  }
}

class Cache {
  readonly length = 0;
  readonly hits = 0;
  get(key: number): number {
    return key;
  }
}

class Rope {
  readonly length = 30;
}

const Indexable = trait<Indexable>('Indexable').implement(Range);
Indexable.implement(Rope); // compile error: Property 'get' is missing

const last = dispatch('last').method([Indexable], (items) => items.get(items.length - 1));

last(new Range(10, 3)); // type: number => 12
last(new Cache()); // throws: last(Cache) has no method
