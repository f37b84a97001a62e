/** A member of a module, and the properties that lead to it. */
export interface Found<Member> {
  path: string[];
  member: Member;
}

/** Follows a name such as `linalg.solve` from an object. A property's own name may hold dots, so each split is tried. */
export function findPath<Member>(
  owner: Member,
  name: string,
  memberOf: (owner: Member, name: string) => Member | undefined,
): Found<Member> | undefined {
  const whole = memberOf(owner, name);
  if (whole !== undefined) return { path: [name], member: whole };
  for (const { index } of name.matchAll(/\./g)) {
    const first = name.slice(0, index);
    const inner = memberOf(owner, first);
    const rest = inner === undefined ? undefined : findPath(inner, name.slice(index + 1), memberOf);
    if (rest) return { path: [first, ...rest.path], member: rest.member };
  }
  return undefined;
}
