// A mean along an axis drops that axis, from the value and from the type.
import { lift, reduceAlong } from 'rankwise';

const mean = (values: number[]): number => values.reduce((sum, x) => sum + x, 0) / values.length;

const meanOfRows = lift('(n)->()', mean);
const meanOfColumns = <const T extends readonly (readonly number[])[]>(rows: T) => reduceAlong(rows, 0, mean);

// prettier-ignore
meanOfRows([[2, 4], [6, 10]]); // type: [number, number] => [3, 8]
// prettier-ignore
meanOfColumns([[2, 4], [6, 10]]); // type: [number, number] => [4, 7]
meanOfRows([2, 4]); // type: number => 3
reduceAlong([2, 4], 1, mean); // compile error: axis 1 is out of range for [2]
