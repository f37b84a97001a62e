// A plug-in teaches a library's option about its own class. The library is bounding-box/maps.ts, and does not change.
import { Dataset, tileUrl, toBox } from './bounding-box/maps.js';

const survey = new Dataset([
  [3, 7],
  [5, 1],
]);

tileUrl({ bbox: 'world' }); // => '/tiles?bbox=-180,-90,180,90'
tileUrl({ bbox: [0, 1, 2, 3] }); // => '/tiles?bbox=0,1,2,3'
tileUrl({ bbox: [0, 1, -50, 2, 3, 50] }); // => '/tiles?bbox=0,1,2,3'
tileUrl({ bbox: survey }); // => '/tiles?bbox=3,1,5,7'
tileUrl({ bbox: [0, 1, 2] }); // throws: toBox(Array [3]) has no method

class Disc {
  constructor(
    readonly x: number,
    readonly y: number,
    readonly radius: number,
  ) {}
}

tileUrl({ bbox: new Disc(10, 20, 1) }); // throws: toBox(Disc) has no method
toBox.add([Disc], ({ x, y, radius }) => [x - radius, y - radius, x + radius, y + radius]);
tileUrl({ bbox: new Disc(10, 20, 1) }); // => '/tiles?bbox=9,19,11,21'
