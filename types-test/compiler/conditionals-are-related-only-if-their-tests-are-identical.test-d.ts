// That is the only way in which a type can ask for the compiler's own identity of types. `IsIdentical` does.
type Identical<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false;

export const same: Identical<{ a: 1 }, { a: 1 }> = true;
export const seesReadonly: Identical<{ a: 1 }, { readonly a: 1 }> = false;
export const seesAny: Identical<any, number> = false;
export const overlooksWhatFollowsARest: Identical<[...number[], 4], [...number[], 5]> = true;
