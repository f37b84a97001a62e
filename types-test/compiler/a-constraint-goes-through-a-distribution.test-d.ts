// The constraint of a deferred distributive type is that type applied to each member of its parameter's constraint.
// No type can read a constraint otherwise: `ByConstraint` and `AreScalars` are built on this.
type Kind<T> = T extends infer Member ? (Member extends unknown[] ? 'many' : 'one') : never;

export const scalar = <T extends number | string>(kind: Kind<T>): 'one' => kind;
export const list = <T extends number[]>(kind: Kind<T>): 'many' => kind;
// @ts-expect-error is not assignable to type '"one"'
export const either = <T extends number | number[]>(kind: Kind<T>): 'one' => kind;
