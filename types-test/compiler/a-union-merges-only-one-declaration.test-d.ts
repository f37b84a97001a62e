// Two look-alike types stay two members of a union, which is then identical to neither. `IsSameDeclaration` asks that.
// Two uses of one generic type with the same arguments are one type, which is how `Interned` lets them share work.
type Identical<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false;
type Holding<T> = { name: T };

export const twoLiterals: Identical<{ name: 1 } | { name: 1 }, { name: 1 }> = false;
export const twoUses: Identical<Holding<1> | Holding<1>, { name: 1 }> = true;
