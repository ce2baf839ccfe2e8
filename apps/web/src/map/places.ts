import { InputError, readTable, type Source } from '@anticlique/formats';

export type Place = [name: string, latitude: number, longitude: number, weight: number, ...rest: string[]];

const COLUMNS = [
  ['name', 'label', 'title', 'city', 'town', 'place'],
  ['latitude', 'lat'],
  ['longitude', 'lon', 'lng', 'long'],
  ['weight', 'priority', 'population'],
];

/**
 * Reads name, latitude, longitude and weight, in that order unless a header says otherwise. Without a weight column
 * every place weighs 1.
 */
export async function readPlaces(source: Source, file: string): Promise<Place[]> {
  const table = await readTable(source, { name: file });
  const { header, rows } = table;
  if (rows.length === 0)
    throw new InputError(header ? 'there is no place below the header' : 'the file is empty', { file });
  const columns = header ? COLUMNS.map((names) => table.find(...names)) : [0, 1, 2, rows[0].cells.length > 3 ? 3 : -1];
  const missing = columns.slice(0, 3).indexOf(-1);
  if (missing >= 0)
    throw new InputError(`the header has no ${COLUMNS[missing][0]} column`, { file, line: header?.line });

  const numbers = table.numbers(...columns.slice(1));
  return rows.map(({ cells, line }, row) => {
    const fail = (column: number, cause: string) =>
      new InputError(`the ${COLUMNS[column][0]} ${cause}`, { file, line });
    const numberOf = (column: number, expected: string, fits: (value: number) => boolean) => {
      const value = numbers[column - 1][row];
      if (fits(value)) return value;
      throw fail(column, Number.isNaN(value) ? 'is missing' : `must be a number ${expected}, not "${value}"`);
    };
    if (!cells[columns[0]]) throw fail(0, 'is missing');
    return [
      cells[columns[0]].replace(/\s+/g, ' '),
      numberOf(1, 'from -90 to 90', (value) => Math.abs(value) <= 90),
      numberOf(2, 'from -180 to 180', (value) => Math.abs(value) <= 180),
      columns[3] < 0 ? 1 : numberOf(3, 'from 0 up', (value) => value >= 0),
    ];
  });
}
