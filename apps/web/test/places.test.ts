import { expect, test } from 'vitest';
import { readPlaces } from '../src/map/places.js';

test.each([
  ['"Bern, CH",46.9,7.4,5\n\n', [['Bern, CH', 46.9, 7.4, 5]]],
  ['Bern\t46.9\t7.4\r\n', [['Bern', 46.9, 7.4, 1]]],
  ['lon;id;Name;lat;population\n7.4;1;Bern;46.9;5', [['Bern', 46.9, 7.4, 5]]],
  ['Towns\n\nName;Lat;Lon;Population\nBern;46,9;7,4;134.591\nTotal;;;134.591\n', [['Bern', 46.9, 7.4, 134591]]],
])('reads %j', async (text, places) => {
  expect((await readPlaces(text, 'f.csv')).places).toEqual(places);
});

test.each([
  ['\n', 'f.csv: the file is empty'],
  ['name,lat,lon', 'f.csv: there is no place below the header'],
  ['name,lat\nBern,1', 'f.csv:1: choose the column with the longitude'],
  ['"two\nlines",1,2,3\n\nBern,91,2,3', 'f.csv:4: the latitude must be a number from -90 to 90, not "91"'],
  ['a,1,2,3\nc,1,2,3\nb,1,2\n', 'f.csv:3: the weight is missing'],
  ['a,1,2,-3', 'f.csv:1: the weight must be a number from 0 up, not "-3"'],
])('refuses %j', async (text, message) => {
  await expect(readPlaces(text, 'f.csv')).rejects.toThrow(message);
});
