// The compiler follows a deferred type through ten constraints, and then assumes that it fits anything. So `IsNothingNow`
// does not trust assignability. The constraint of an intersection is found in one step, which is what `InOneStep` is for.
type Kind<T> = T extends infer Member ? (Member extends number ? 'number' : 'other') : never;
type Whole<T> = T & ([T] extends [unknown] ? unknown : never);

// prettier-ignore
export class Chain<
  A extends number, B extends A, C extends B, D extends C, E extends D,
  F extends E, G extends F, H extends G, I extends H, J extends I,
> {
  assumed = (tenth: Kind<J>): Date => tenth;
  // @ts-expect-error is not assignable to type 'Date'
  inOneStep = (whole: Kind<Whole<J>>): Date => whole;
}

// prettier-ignore
export class ShorterChain<
  A extends number, B extends A, C extends B, D extends C, E extends D,
  F extends E, G extends F, H extends G, I extends H,
> {
  // @ts-expect-error is not assignable to type 'Date'
  followed = (ninth: Kind<I>): Date => ninth;
}
