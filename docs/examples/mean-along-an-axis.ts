// A mean along an axis drops that axis, from the value and from the type.
import { lift } from 'rankwise';

const mean = (values: number[]): number => values.reduce((sum, x) => sum + x, 0) / values.length;

const meanOfRows = lift('(n)->()', mean);
const meanOfColumns = lift('(m,n)->(n)', (rows: number[][]) =>
  rows[0]!.map((_, n) => mean(rows.map((row) => row[n]!))),
);

// prettier-ignore
meanOfRows([[2, 4], [6, 10]]); // type: [number, number] => [3, 8]
// prettier-ignore
meanOfColumns([[2, 4], [6, 10]]); // type: [number, number] => [4, 7]
meanOfRows([2, 4]); // type: number => 3
meanOfColumns([2, 4]); // compile error: argument 1 needs more axes
