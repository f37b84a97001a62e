// A penalty that takes the nonlinear path if any one term is nonlinear, for an array of terms and for a variadic call.
import { arrayOf, both, containing, dispatch, either, rest } from 'rankwise';

abstract class Term {
  constructor(readonly weight: number) {}
  abstract at(x: number): number;
}

class Linear extends Term {
  readonly degree = 1;
  at(x: number): number {
    return this.weight * x;
  }
}

class Nonlinear extends Term {
  readonly degree = 2;
  at(x: number): number {
    return this.weight * x ** 2;
  }
}

// A linear penalty is just its slope; a nonlinear one has to stay a function.
const slopeOf = (terms: Term[]): number => terms.reduce((sum, term) => sum + term.weight, 0);
const curveOf = (terms: Term[]): Curve => ({ at: (x) => terms.reduce((sum, term) => sum + term.at(x), 0) });
interface Curve {
  at(x: number): number;
}

const penalty = dispatch('penalty')
  .method([arrayOf(Term)], slopeOf)
  .method([both(arrayOf(Term), containing(Nonlinear))], curveOf);

penalty([new Linear(2), new Linear(3)]); // type: number => 5
penalty([new Linear(2), new Nonlinear(3)]).at(2); // type: number => 16
penalty([]); // type: number => 0

// The base class hides which kind each term is, so either method may run.
const terms: Term[] = [new Linear(2)];
penalty(terms); // type: number | Curve => 2

// In variadic form the narrower `either` wins whenever it can. A number stands for a linear term.
const toTerm = (term: number | Term): Term => (typeof term === 'number' ? new Linear(term) : term);
const penaltyOf = dispatch('penaltyOf')
  .method([rest(either(Number, Linear))], (...all) => slopeOf(all.map(toTerm)))
  .method([rest(either(Number, Linear, Nonlinear))], (...all) => curveOf(all.map(toTerm)));

penaltyOf(1, new Linear(2), 4); // type: number => 7
penaltyOf(1, new Nonlinear(2), 4).at(3); // type: number => 33
penaltyOf(1, 'x'); // compile error: NoMethodFor<[1, "x"]>
