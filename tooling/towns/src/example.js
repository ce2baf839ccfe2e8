import { writeGraph } from '@anticlique/formats';
import { labelConflicts } from '@anticlique/conflicts';
import { loadTowns } from './towns.js';

const COUNTRY = 'NL';
/** The world's width in pixels, at zoom level 10 of a web map. */
const WORLD = 256 * 2 ** 10;
const LETTER_WIDTH = 7;
const LINE_HEIGHT = 14;

export const examplePath = new URL('../../../examples/map-labels.graph', import.meta.url);

/** The text of examples/map-labels.graph. */
export function exampleText() {
  const points = loadTowns()
    .filter((town) => town[4] === COUNTRY)
    .map(([name, latitude, longitude, weight]) => ({
      // Web Mercator, in whole pixels so that every platform finds the same overlaps.
      x: Math.round((WORLD * longitude) / 360),
      y: Math.round((WORLD * Math.atanh(Math.sin((latitude * Math.PI) / 180))) / (2 * Math.PI)),
      width: LETTER_WIDTH * name.length,
      height: LINE_HEIGHT,
      weight,
    }));
  const credit = `% Label conflicts of ${points.length} Dutch towns. Data: GeoNames (geonames.org), CC BY 4.0. See README.md.\n`;
  return credit + Buffer.concat([...writeGraph(labelConflicts(points).graph)]).toString();
}
