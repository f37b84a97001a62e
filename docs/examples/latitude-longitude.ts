// One scalar function gives a point, paired points and a grid. A grid is asked for, never guessed from the lengths.
import { lift, outer } from 'rankwise';

const place = (latitude: number, longitude: number): string => `${latitude}N ${longitude}E`;
const places = lift(place);

places(48, 2); // type: string => '48N 2E'
places([48, 52], [2, 13]); // type: [string, string] => ['48N 2E', '52N 13E']
outer([[48], [2, 13, 21]], place); // type: [[string, string, string]] => [['48N 2E', '48N 13E', '48N 21E']]

const latitudes: number[] = [48, 52];
const longitudes: number[] = [2, 13];
outer([latitudes, longitudes], place); // type: string[][] => [['48N 2E', '48N 13E'], ['52N 2E', '52N 13E']]

places([48, 52], [2, 13, 21]); // compile error: cannot broadcast [2] with [3]
