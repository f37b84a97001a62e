// The compiler infers into both branches of a parameter's type, and then checks the argument against the one that is taken.
// `CallParameters` and `LiftArguments` infer `Given` in one branch, and name the parameters in the other.
declare function call<Given extends unknown[]>(...args: [Given] extends [unknown] ? [count: number] : Given): Given;

const given = call(1);
export const inferred: [number] = given;
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
export const checked = call('a');
