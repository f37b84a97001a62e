// Names and values as TypeScript source. Whatever characters they hold, they stay data, and on one line.

/** A value that source can spell with no constructor. */
export type Primitive = string | number | boolean | bigint | null | undefined;

/** The literal for a primitive: `'it\'s'`, `2n`, `undefined`. */
export function literal(value: Primitive): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'string') return String(value);
  const escaped = JSON.stringify(value)
    .slice(1, -1)
    .replaceAll('\\"', '"')
    .replaceAll("'", "\\'")
    .replace(
      /[\u007f-\u009f\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return `'${escaped}'`;
}

/** Whether a name may follow a dot. */
export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** A name as the key of an object literal or type. Only in brackets is `__proto__` an ordinary key. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `[${literal(name)}]`;
  return isIdentifier(name) ? name : literal(name);
}

/** A path of properties from an object: `lib.linalg['+']`. */
export function memberAccess(object: string, path: readonly string[]): string {
  return object + path.map((name) => (isIdentifier(name) ? `.${name}` : `[${literal(name)}]`)).join('');
}

/** An object literal, or with `separator` `;` an object type. */
export function braces(fields: readonly (readonly [name: string, text: string])[], separator: string = ','): string {
  const members = fields.map(([name, text]) => `${propertyKey(name)}: ${text}`);
  return members.length === 0 ? '{}' : `{ ${members.join(`${separator} `)} }`;
}

/** The type of arrays nested `rank` deep: `number[][]`, `(string | null)[]`. */
export function arrayType(element: string, rank: number): string {
  const needsParentheses = rank > 0 && /[|&]|=>|^(?:readonly|typeof|keyof) /.test(element);
  return (needsParentheses ? `(${element})` : element) + '[]'.repeat(rank);
}

/** A function's name in a report: as it is, unless it would break the line. */
export function printable(name: string): string {
  return name === '' || /[\p{Cc}\u2028\u2029]/u.test(name) ? literal(name) : name;
}
