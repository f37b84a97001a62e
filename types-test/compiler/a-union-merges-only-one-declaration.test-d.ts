// Two look-alike types stay two members of a union, which is then identical to neither. `IsSameDeclaration` asks that.
// Two uses of one generic type with the same arguments are one type, which is how `Interned` lets them share work.
type Identical<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false;
type Merges<A, B> = Identical<A | B, A>;
type Holding<T> = { name: T };

export const twoLiterals: Merges<{ name: 1 }, { name: 1 }> = false;
export const twoUses: Merges<Holding<1>, Holding<1>> = true;
