import type { Scanner } from '../bytes/scanner.js';
import type { Head } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import { MATRIX_MARKET_BANNER } from '../signatures.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { counted } from '../input-error.js';
import { asTwoSides } from './size-line.js';
import { wordsOf } from './metis-header.js';
import { Numbering } from './numbering.js';
import { bytesToJustify, checkPromise } from './promise.js';

/** A square matrix is an adjacency matrix. Any other is a bipartite graph of its rows and columns. */
export async function readMatrixMarket(scanner: Scanner, head: Head): Promise<ListedContent> {
  const { reading } = scanner;
  const bannerAt = head.lines.findIndex((line) => MATRIX_MARKET_BANNER.test(line));
  const banner = head.lines[bannerAt]?.toLowerCase() ?? 'general';
  const isArray = /\barray\b/.test(banner);
  const general = !/symmetric|hermitian/.test(banner);
  const isSkew = /skew/.test(banner);
  if (/complex/.test(banner) && (isArray || reading.wantsEdgeWeights))
    reading.fail('complex entries cannot be edge weights', bannerAt + 1);

  while ((await scanner.nextContent()) && scanner.line <= bannerAt) scanner.nextLine();
  if (!scanner.hasLine()) reading.fail('the size line is missing: the file is cut short');
  const commented = isArray ? undefined : commentedSize(head, scanner.line - 1);
  const sizeLine = commented?.line ?? scanner.line;
  const [rows, columns, entries = 0] = commented?.numbers ?? readSize(scanner, isArray);
  if (!general && rows !== columns) reading.fail('a symmetric matrix must be square', sizeLine);
  if (commented) reading.repair('the size line is commented out', 'using it', sizeLine);
  const n = rows === columns ? rows : rows + columns;
  await checkPromise(scanner, n, entries, isArray ? rows * columns : Math.max(4 * entries, bytesToJustify(n)));

  const edges = new EdgeBuffer(reading);
  let first = 1;
  if (isArray) await readArray(scanner, edges, rows, columns, general ? undefined : Number(isSkew));
  else {
    const ofRows = new Numbering(reading, rows);
    const ofColumns = rows === columns ? ofRows : new Numbering(reading, columns);
    const valued = /real|integer|double|complex/.test(banner);
    const complex = /complex/.test(banner);
    const zeros = { count: 0, line: 0 };
    const drops = reading.options.storedZeros === 'drop';
    while (await scanner.nextBlock()) {
      for (; scanner.hasLine(); scanner.nextLine()) {
        if (!scanner.hasContent()) continue;
        const row = ofRows.read(scanner);
        const column = ofColumns.read(scanner);
        const hasValue = scanner.hasContent();
        if (valued && !hasValue) scanner.unexpected('a value');
        const weight = hasValue && reading.wantsEdgeWeights ? scanner.edgeWeight('a value') : undefined;
        const isZero = reading.wantsEdgeWeights
          ? weight === 0
          : hasValue && scanner.skipWord() && (!complex || scanner.skipWord());
        if (isZero && (drops || row !== column || rows !== columns) && zeros.count++ === 0) zeros.line = scanner.line;
        if (!isZero || !drops) edges.add(row, column, weight, scanner.line);
      }
    }
    reading.checkEdgeCount(entries, edges.length + (drops ? zeros.count : 0), sizeLine);
    if (zeros.count > 0 && reading.options.storedZeros === undefined) {
      const fault = `the matrix stores ${counted(zeros.count, 'zero')}`;
      reading.warn(`${fault}; each is read as an edge (--stored-zeros drop leaves them out)`, zeros.line);
    }
    ({ first } = ofRows.finish());
    if (rows !== columns && first * ofColumns.finish().first === 0)
      reading.fail('rows and columns must be numbered from 1');
  }
  if (rows !== columns) return asTwoSides(edges, rows, columns, reading);
  edges.renumber((id) => id - first);
  // The half that is left out has the other sign.
  const { from, to, weights, length } = edges;
  for (let i = 0; isSkew && weights && i < length; i++) edges.add(to[i], from[i], 0 - weights[i]);
  return { n, ids: { kind: 'numbered', first }, edges, directed: general || edges.length > length, listing: 'matrix' };
}

function readSize(scanner: Scanner, isArray: boolean): number[] {
  const size = [scanner.integer('the row count'), scanner.integer('the column count')];
  if (!isArray) size.push(scanner.integer('the entry count'));
  scanner.endOfLine();
  scanner.nextLine();
  return size;
}

/** The three numbers of a comment, if the first line of data, `lines[start]`, cannot be the size itself. */
function commentedSize({ lines, complete }: Head, start: number): { line: number; numbers: number[] } | undefined {
  const index = lines.slice(0, start).findLastIndex((line) => /^%+\s*\d+\s+\d+\s+\d+\s*$/.test(line));
  if (index < 0 || start >= lines.length) return undefined;
  const [first, ...rest] = lines
    .slice(start)
    .map((line) => wordsOf(line).map(Number))
    .filter((row) => row.length > 0);
  const holds = ([rows, columns, count]: number[], entries: number[][]): boolean =>
    (complete ? count === entries.length : count >= entries.length) &&
    entries.every(([row, column]) => row <= rows && column <= columns);
  const [a, b, c] = lines[index].replace(/^%+/, '').trim().split(/\s+/).map(Number);
  if (first.length === 3 && (holds(first, rest) || first.join() === [a, b, c].join())) return undefined;
  // KONECT's order has the count first.
  const numbers = a !== b && b === c ? [b, c, a] : [a, b, c];
  return first.length !== 3 || holds(numbers, [first, ...rest]) ? { line: index + 1, numbers } : undefined;
}

/** Column by column. A symmetric matrix starts each column `belowDiagonal` rows under the diagonal. */
async function readArray(
  scanner: Scanner,
  edges: EdgeBuffer,
  rows: number,
  columns: number,
  belowDiagonal: number | undefined,
): Promise<void> {
  for (let column = 1; column <= columns && rows > 0; column++) {
    for (let row = belowDiagonal === undefined ? 1 : column + belowDiagonal; row <= rows; row++) {
      if (!scanner.nextWordInBlock() && !(await scanner.nextContent()))
        scanner.reading.fail('entries are missing: the file is cut short');
      const value = scanner.edgeWeight('a value');
      if (value !== 0) edges.add(row, column, scanner.reading.wantsEdgeWeights ? value : undefined);
    }
  }
  if (await scanner.nextContent()) scanner.unexpected('no more entries');
}
