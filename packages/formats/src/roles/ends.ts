import { looksLikeTime, looksLikeWeight, looksNumeric } from '../decimals.js';
import { listed, quoted } from '../input-error.js';
import type { Table } from '../tables/table.js';
import { isDictionary, type Row } from '../tables/words.js';
import { kindOf, plainName, twinsIn } from './names.js';

/** For each end of an edge, the columns that together name it. */
export type Ends = [number[], number[]];

const SPAN = [
  /^(start|beginn?|checkin|arrival|release|(from|start|begin)(time|date|day|hour))$/,
  /^(ende?|finish|stop|until|checkout|departure|deadline|(to|end|finish)(time|date|day|hour))$/,
];
const RESOURCE = /^(room|resource|machine|venue|desk|vehicle|booking|job|shift)s?$/;

/** Which columns hold the ends of an edge: as told, as the header says, or the first two if nothing speaks against it. */
export function endsOf(table: Table): Ends {
  const { columns } = table.reading.options;
  if (columns) {
    const partsOf = (end: string): string[] => (table.header?.cells.includes(end) ? [end] : end.split('+'));
    const [source, target] = columns.map((end) => partsOf(end).map((part) => table.find(part)));
    if (source.join() === target.join()) table.reading.fail('--columns must name two different columns');
    return [source, target];
  }
  const named = namedEnds(table);
  const times = timesIn(table, named);
  if (times) {
    const shown = listed(times.map((column) => table.titleOf(column)));
    ask(table, `${shown} seem to be times or spans, so the rows are no edges; for bookings, use anticlique choose`);
  }
  const ends = named ?? firstColumns(table);
  refuseLists(table, ends);
  return ends;
}

/** The columns with the weights of an edge's two ends, such as `source_weight` and `target_weight`, if there are any. */
export function endWeightsOf({ names, reading: { options } }: Table, ends: Ends): number[] {
  const { weightAttribute: told, columns } = options;
  const isWeight = (stem = ''): boolean => (told === undefined ? kindOf(stem) === 'weight' : stem === plainName(told));
  const own = ends.map(([end]) =>
    names.findIndex((name) => name.includes(names[end]) && isWeight(name.replace(names[end], ''))),
  );
  if (!own.includes(-1) && own[0] !== own[1]) return own;
  const twins =
    twinsIn(names).find(({ stem, columns }) => isWeight(stem) && !ends.flat().includes(columns[0]))?.columns ?? [];
  return columns && ends[0][0] > ends[1][0] ? twins.toReversed() : twins;
}

/** "b;c" is in doubt where b and c are names too. */
function refuseLists(table: Table, ends: Ends): void {
  const [sources, targets] = ends.map((end) => table.rows.map(({ cells }) => nameIn(cells, end)));
  const known = new Set([...sources, ...targets]);
  const isList = (name: string): boolean =>
    /[,;|]/.test(name) && name.split(/\s*[,;|]\s*/).every((part) => part !== '' && known.has(part));
  const at = targets.findIndex((name) => isList(name) && !sources.includes(name));
  if (at >= 0)
    ask(table, `${quoted(targets[at])} seems to list several vertices; give each pair a row`, table.rows[at]);
}

function namedEnds(table: Table): Ends | undefined {
  const { names, firstColumn, rows } = table;
  const twins = twinsIn(names).filter(({ stem }) => !stem.includes('weight'));
  const chosen =
    twins.find(({ namesEnds }) => namesEnds) ??
    twins.find(({ stem }) => /^(pos|bp)$/.test(stem) && /^chr/.test(names[firstColumn])) ??
    twins.find(({ columns: [a, b] }) => a === firstColumn && b === a + 1) ??
    (twins.length === 1 && !table.isNumeric(twins[0].columns[0]) ? twins[0] : undefined);
  if (!chosen) return undefined;
  // In the tables of PLINK, KING and VCFtools, a person's id counts within a family, and a position within a chromosome.
  const scope = /^i?id$/.test(chosen.stem) ? /^fid$/ : /^(pos|bp)$/.test(chosen.stem) ? /^chr(om)?$/ : undefined;
  const shared = names.findIndex((name) => scope?.test(name));
  const within = twins.find(({ stem }) => scope?.test(stem))?.columns ?? [shared, shared];
  const joins = within[0] >= 0;
  const ends = chosen.columns.map((column, side) => (joins ? [within[side], column] : [column])) as Ends;

  // Whatever else the table says of each end must follow from its name, or the name is only a part of it.
  for (const { columns } of joins || chosen.stem === '' ? [] : twins.filter(({ family }) => family === chosen.family)) {
    // Numbers after both ends, such as Z1 and Z2, describe the pair.
    if (chosen.namesEnds && columns[0] > chosen.columns[1] && table.isNumeric(columns[0])) continue;
    const said = new Map<string, string>();
    const differs = ({ cells }: Row, side: number): boolean => {
      const name = nameIn(cells, ends[side]);
      const cell = cells[columns[side]];
      return name !== '' && (said.get(name) ?? said.set(name, cell).get(name)) !== cell;
    };
    if (!rows.some((row) => differs(row, 0) || differs(row, 1))) continue;
    const [part, other] = [chosen.columns[0], columns[0]].map((column) => quoted(table.titleOf(column)));
    ask(table, `one ${part} comes with more than one ${other}, so a name may stand in two columns, written A+B`);
  }
  return ends;
}

/** The parts of a name are joined as PLINK's lists of people have them. */
export function nameIn(cells: string[], columns: number[]): string {
  if (columns.length === 1) return cells[columns[0]] ?? '';
  const parts = columns.map((column) => cells[column] ?? '');
  return parts
    .map((part) => (/\s/.test(part) ? JSON.stringify(part) : part))
    .join(' ')
    .trim();
}

function firstColumns(table: Table): Ends {
  const { header, rows, names, firstColumn: first, reading } = table;
  const ends = [first, first + 1];
  const others = table.columns.slice(first + 2);
  const ids = new Set(ends.flatMap((end) => table.valuesIn(end)));
  const sources = new Set(table.valuesIn(first));
  const endsMeet = table.valuesIn(first + 1).some((id) => sources.has(id));
  if (looksLikeMatrix(table, ids)) {
    const reason = 'the table looks like a matrix that is not square; --format matrix reads its rows and columns';
    reading.ask(`${reason} as two sides, and --columns picks the ends of edges`, 'format', ['matrix'], rows[0].line);
  }
  if (header) {
    const titles = new Set(header.cells.filter((cell) => !looksNumeric(cell)));
    const holdsTitles = (column: number): boolean =>
      new Set(table.valuesIn(column).filter((cell) => titles.has(cell))).size > 1;
    if (others.length > 0 && table.columns.some(holdsTitles))
      ask(table, 'rows are named like columns, but the table is no matrix of numbers with its names first');
    const areNames = ends.every((end) => !table.isNumeric(end));
    const isNoEnd = (column: number): boolean =>
      kindOf(table.titleOf(column)) !== 'unknown' || (areNames && table.isNumeric(column));
    const areAlike = table.isNumeric(first) === table.isNumeric(first + 1);
    const isPlain = endsMeet || others.length === 0 || (areAlike && others.every(isNoEnd));
    const hasOtherTwin = twinsIn(names).some(({ columns: [a, b] }) => a <= first + 1 && b > first + 1);
    // As in a table of vertices: "id,label", "name,weight" or "lat,lon".
    const [left, right] = ends.map((end) => names[end] ?? '');
    const describesVertex =
      [left, right].some((name) => /^(weight|capacity|cost|supply|demand)$/.test(kindOf(name))) ||
      (!endsMeet &&
        ((left === 'id' && kindOf(right) === 'name') ||
          ends.every((end) => table.valuesIn(end).some((id) => Number(id) % 1))));
    if (!isPlain || hasOtherTwin || describesVertex)
      ask(table, 'the header does not say which columns hold the ends of an edge');
  } else if (!table.isDeclared) checkUnnamedCells(table, ids, endsMeet);
  return [[first], [first + 1]];
}

function looksLikeMatrix(table: Table, ids: Set<string>): boolean {
  const { rows, columns, firstColumn } = table;
  const isBinary = (cell: string): boolean => Number(cell) === 0 || Number(cell) === 1;
  if (firstColumn > 0 && !table.isNumeric(0) && rows.length > 1 && [...ids].every(isBinary)) return true;
  if (columns.length < 4 || rows.length < 3 || !columns.slice(1).every((column) => table.isNumeric(column)))
    return false;
  return [...ids].some((id) => Number(id) % 1 > 0) || rows.every(({ cells }) => cells.slice(1).every(isBinary));
}

/** Without a header, more than two ends and a weight suggests adjacency lists, or names with spaces. */
function checkUnnamedCells(table: Table, ids: Set<string>, endsMeet: boolean): void {
  const { rows, reading, firstColumn, width } = table;
  const counts = (column: number): boolean => table.counts(column) && rows.length > 4;
  if (firstColumn === 0 && width > 3 && counts(0) && !counts(1))
    ask(table, 'the first column may only number the rows');
  const extrasOf = ({ cells }: Row): string[] => cells.slice(firstColumn + 2).filter(Boolean);
  const isWord = (cell: string): boolean => !looksLikeWeight(cell) && !isDictionary(cell) && !looksLikeTime(cell);
  const odd = rows.find((row) => extrasOf(row).length > 1 || extrasOf(row).some(isWord));
  if (!odd) return;
  const shown = quoted(odd.cells.join(' '));
  const isUneven = rows.some((row) => extrasOf(row).length !== extrasOf(odd).length);
  // Numbers, times, and labels that recur describe an edge. Other words may as well be vertices.
  const words = rows.flatMap(extrasOf).filter(isWord);
  const areLabels = endsMeet && new Set(words).size < words.length && !words.some((word) => ids.has(word));
  const reason = `${shown} is more than two ends and a weight; put names that hold spaces in double quotes, or pass --format adjlist or --format sif`;
  if (isUneven) reading.ask(reason, 'format', ['adjlist', 'sif'], odd.line);
  if ((words.length > 0 && !areLabels) || extrasOf(odd).some(isDictionary)) ask(table, reason, odd);
  reading.warn(`read only the first two cells of rows like ${shown} as an edge's ends (--columns)`, odd.line);
}

/** The columns of times, if the rows are spans of time: in place of the ends, or beside columns that may not be ends. */
function timesIn(table: Table, named: Ends | undefined): number[] | undefined {
  const { rows, names, firstColumn, reading } = table;
  const ends = named?.map(([column]) => column) ?? [firstColumn, firstColumn + 1];
  const holdsTimes = (column: number): boolean =>
    looksLikeTime(rows[0]?.cells[column] ?? '') && table.valuesIn(column).every(looksLikeTime);
  const times = (named ? ends : table.columns).filter(holdsTimes);
  if (times.length > 1 || ends.some((end) => times.includes(end))) return times;
  // BED: a chromosome, then the two ends of a stretch.
  const isStretch = ({ cells: [chromosome, start, end] }: Row): boolean =>
    /^chr\w+$/i.test(chromosome) && Number(start) < Number(end);
  if (!named && rows.length > 0 && rows.every(isStretch)) return [1, 2];
  const span = SPAN.map((pattern) => names.findIndex((name) => pattern.test(name)));
  const [start, end] = named ? ends : span;
  const isBooked = span[0] === start || names.some((name) => RESOURCE.test(name));
  const rise = rows.length > 0 && rows.every(({ cells }) => Number(cells[start]) < Number(cells[end]));
  return isBooked && rise && !reading.wantsCapacities ? [start, end] : undefined;
}

function ask(table: Table, reason: string, row = table.header ?? table.rows[0]): never {
  const titles = table.columns.map((column) => table.titleOf(column));
  return table.reading.ask(`${reason}; --columns picks the ends from ${listed(titles)}`, 'columns', titles, row?.line);
}
