import { InputError, readTable, type Source, type TableFile, type TableOptions } from '@anticlique/formats';
import { type Column, columnsOf } from '../page/column-form.js';

export type Place = [name: string, latitude: number, longitude: number, weight: number, ...rest: string[]];

const ROLES = ['name', 'latitude', 'longitude', 'weight'] as const;
const SYNONYMS = {
  name: ['label', 'title', 'city', 'town', 'place'],
  latitude: ['lat'],
  longitude: ['lon', 'lng', 'long'],
  weight: ['priority', 'population', 'pop', 'inhabitants'],
};

export type PlaceRole = (typeof ROLES)[number];

export interface PlaceOptions extends TableOptions {
  /** One for each column. Default: by the header, or else name, latitude, longitude and weight in that order. */
  roles?: Column<PlaceRole>['role'][];
}

function guessRoles(table: TableFile): Column<PlaceRole>['role'][] {
  const { header, rows } = table;
  const columns = ROLES.map((role, i) => (header ? table.find(role, ...SYNONYMS[role]) : i));
  return (header ?? rows[0]).cells.map((_, i) => ROLES[columns.indexOf(i)] ?? 'ignore');
}

/** Without a weight column every place weighs 1. `onColumns` hears which are used, even if they are then refused. */
export async function readPlaces(
  source: Source,
  file: string,
  { roles, ...options }: PlaceOptions = {},
  onColumns?: (columns: Column<PlaceRole>[]) => void,
): Promise<{ places: Place[]; warnings: string[] }> {
  const table = await readTable(source, { ...options, name: file });
  const { header, rows } = table;
  if (rows.length === 0)
    throw new InputError(header ? 'there is no place below the header' : 'the file is empty', { file });
  const used = roles ?? guessRoles(table);
  onColumns?.(columnsOf(used, header?.cells, rows));
  const columns = ROLES.map((role) => used.indexOf(role));
  const missing = columns.slice(0, 3).indexOf(-1);
  if (missing >= 0) throw new InputError(`choose the column with the ${ROLES[missing]}`, { file, line: header?.line });

  const numbers = table.numbers(...columns.slice(1));
  const places = rows.map(({ cells, line }, row): Place => {
    const fail = (column: number, cause: string) => new InputError(`the ${ROLES[column]} ${cause}`, { file, line });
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
  return { places, warnings: table.warnings };
}
