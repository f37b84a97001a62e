// Real data: every country outline in Natural Earth's atlas, projected by one lifted point function.
// A polygon is rings of points and a multipolygon is polygons; both are ragged, and both keep their nesting and type.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { geoEqualEarth } from 'd3-geo';
import type { MultiPolygon, Polygon, Position } from 'geojson';
import { lift } from 'rankwise';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';

const atlasFile = createRequire(import.meta.url).resolve('world-atlas/countries-110m.json');
const atlas: Topology<{ countries: GeometryCollection }> = JSON.parse(readFileSync(atlasFile, 'utf8'));
const outlines = feature(atlas, atlas.objects.countries).features.map(({ geometry }) => geometry);
const polygons = outlines.filter((outline): outline is Polygon => outline.type === 'Polygon');
const multiPolygons = outlines.filter((outline): outline is MultiPolygon => outline.type === 'MultiPolygon');

const projection = geoEqualEarth();
const projectPoint = ([longitude, latitude]: Position): Position => projection([longitude!, latitude!])!;
const isPosition = (value: unknown): value is Position => Array.isArray(value) && typeof value[0] === 'number';
const project = lift(projectPoint, { isItem: isPosition });

project([0, 0]); // type: Position => [480, 250]

const flat = polygons.map(({ coordinates }) => project(coordinates)); // type: Position[][][]
const multi = multiPolygons.map(({ coordinates }) => project(coordinates)); // type: Position[][][][]
flat.length + multi.length; // => 177

const projectRings = (rings: Position[][]): Position[][] => rings.map((ring) => ring.map(projectPoint));
const flatByHand = polygons.map(({ coordinates }) => projectRings(coordinates));
const multiByHand = multiPolygons.map(({ coordinates }) => coordinates.map(projectRings));
isDeepStrictEqual([flat, multi], [flatByHand, multiByHand]); // => true
