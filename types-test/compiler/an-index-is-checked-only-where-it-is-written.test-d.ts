// The compiler checks an index against the constraint where it is written, and not again once the type is instantiated.
// `UncheckedIndex` lets that constraint be `any`.
// @ts-expect-error cannot be used to index type
export type Refused<Row> = Row['name'];
type Allowed<Row, Choice extends 0 | 1 = 0> = [Row, any][Choice]['name'];

export const name = <Row extends { name: string }>(row: Row): Allowed<Row> => row.name;
// @ts-expect-error is not assignable to type
export const other = <Row extends { name: string }>(): Allowed<Row> => 1;
