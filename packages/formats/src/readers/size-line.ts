import type { ListedContent } from '../content.js';
import { looksLikeWeight, looksNumeric } from '../decimals.js';
import type { EdgeBuffer } from '../edge-buffer.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import type { Row } from '../tables/words.js';
import { bytesToJustify } from './promise.js';

export interface Size {
  line: number;
  /** A count of vertices that are numbered in a run. */
  n?: number;
  m?: number;
  /** The count of the right side, in a bipartite graph. */
  otherSide?: number;
  /** A count of vertices whose ids may have gaps. */
  namedVertices?: number;
}

function idRange({ from, to, length }: EdgeBuffer): { lowest: number; highest: number } {
  let lowest = Infinity;
  let highest = -1;
  for (let i = 0; i < length; i++) {
    lowest = Math.min(lowest, from[i], to[i]);
    highest = Math.max(highest, from[i], to[i]);
  }
  return { lowest, highest };
}

/** The numbers of a first row that may give the graph's size. It is held back until the other rows show what it is. */
export function sizeCellsOf(
  first: Row,
  rest: Row[],
  delimiter: string | undefined,
  { options }: Reading,
): string[] | undefined {
  // Some published rudy files have a stray word after the size.
  const isAnnotated =
    !looksLikeWeight(first.cells[2] ?? '0') && rest.length > 0 && rest.every((row) => looksNumeric(row.cells[2] ?? ''));
  const cells = first.cells.length === 3 && isAnnotated ? first.cells.slice(0, 2) : first.cells;
  const standsOut = delimiter ? cells.length < (rest[0]?.cells.length ?? 0) && !options.header : !first.quoted;
  return standsOut && cells.length <= 3 && cells.every((cell) => /^\d+$/.test(cell)) ? cells : undefined;
}

/** The size that this row gives, or undefined if the `listed` other rows, of `width` cells, show that it is an edge. */
export function sizeOf(
  { cells, line }: Row,
  width: number,
  edges: EdgeBuffer,
  listed: number,
  reading: Reading,
): Size | undefined {
  const shown = quoted(cells.join(' '));
  const { lowest, highest } = idRange(edges);
  const readings = possibleSizes(cells.map(Number), listed, highest).map((size) => ({ ...size, line }));
  const fitting = readings.filter(({ n = Infinity }) => highest < n || (highest === n && lowest > 0));
  const exact = fitting.find(({ m }) => m === listed);

  if (reading.options.header || reading.options.format === 'rudy' || cells.length === 1) {
    return exact ?? fitting.at(0) ?? readings.at(0) ?? { line };
  }
  if (listed === 0) return undefined;
  const standsOut = cells.length !== width;
  if (exact ?? (standsOut && fitting.length > 0)) {
    if (!standsOut || cells.length === 3)
      reading.warn(`read ${shown} as the graph's size (--no-header makes it an edge)`, line);
    return exact ?? fitting[0];
  }
  if (standsOut || (lowest >= 0 && fitting.some(({ m = 0 }) => m > Math.min(highest, listed)))) {
    reading.warn(
      `read ${shown} as an edge, since it does not match the graph's size (--header makes it a size line)`,
      line,
    );
  }
  return undefined;
}

function possibleSizes(numbers: number[], listed: number, highest: number): Omit<Size, 'line'>[] {
  const [a, b, c] = numbers;
  if (numbers.length === 1) return a === listed && a < highest ? [{ m: a }] : [{ n: a }];
  if (numbers.length === 2) return [{ n: a, m: b }];
  // Matrix Market without its banner, then KONECT without its comment sign.
  return [...(a === b ? [{ n: a, m: c }] : []), ...(b === c ? [{ n: b, m: a, otherSide: c }] : [])];
}

/** The graph whose vertices are the run of numbers that its size gives. Undefined without one, or if the ids do not fit. */
export function numberedBy(
  size: Size | undefined,
  bipartite: boolean,
  edges: EdgeBuffer,
  reading: Reading,
): ListedContent | undefined {
  const { n = 0, otherSide = 0, line } = size ?? {};
  if (!bipartite && size?.n === undefined) return undefined;
  // KONECT numbers each side of a bipartite graph from 1.
  const sides = [edges.from, edges.to].map((ends, i) =>
    bipartite ? ends.subarray(0, edges.length).reduce((a, b) => Math.max(a, b), i ? otherSide : n) : n / 2,
  );
  const count = sides[0] + sides[1];
  reading.limit('vertices', count, line);
  if (bytesToJustify(count) > 64 * edges.length)
    reading.fail(`${count} vertices are far more than the file holds`, line);
  const { lowest, highest } = idRange(edges);
  if (bipartite && lowest === 0) reading.fail('a bipartite KONECT file numbers its vertices from 1, but 0 appears');
  if (bipartite) return asTwoSides(edges, sides[0], sides[1], reading);

  const { firstId, format } = reading.options;
  const isOpen = firstId === undefined && format !== 'rudy';
  const first = firstId ?? (lowest === 0 ? 0 : 1);
  if (lowest < first || highest >= n + first) {
    if (isOpen) return undefined;
    reading.fail(
      `the ids run from ${lowest} to ${highest}, which does not fit ${n} vertices numbered from ${first}`,
      line,
    );
  }
  if (isOpen && first === 1 && highest < n && lowest <= highest)
    reading.warn(`neither vertex 0 nor vertex ${n} has an edge; counting from 1 (--first-id 0 counts from 0)`, line);
  edges.renumber((id) => id - first);
  return { n, ids: { kind: 'numbered', first }, edges };
}

/** For edges from a row to a column, each counted from 1. */
export function asTwoSides(edges: EdgeBuffer, rows: number, columns: number, reading: Reading): ListedContent {
  reading.limit('names', rows + columns);
  for (let i = 0; i < edges.length; i++) {
    edges.from[i]--;
    edges.to[i] += rows - 1;
  }
  reading.warn(`the graph is bipartite; calling its sides r1 to r${rows} and c1 to c${columns}`);
  const list = Array.from({ length: rows + columns }, (_, v) => (v < rows ? `r${v + 1}` : `c${v - rows + 1}`));
  return { n: list.length, ids: { kind: 'listed', list }, edges, directed: false };
}

/** What the leading comments of a SNAP or KONECT file declare. */
export function declarationsOf(lines: string[]): { size?: Size; directed?: boolean; bipartite?: boolean } {
  const found: ReturnType<typeof declarationsOf> = {};
  let isKonect = false;
  for (const [index, text] of lines.entries()) {
    if (/^\s*[^\s%#]/.test(text)) break;
    const line = index + 1;
    const kind = /^%\s*(sym|asym|bip)\b/.exec(text)?.[1];
    const konect = /^%\s*(\d+)\s+(\d+)\s+(\d+)\s*$/.exec(text)?.map(Number);
    const snap = /^#\s*Nodes:\s*(\d+)\s+Edges:\s*(\d+)/i.exec(text)?.map(Number);
    if (kind) {
      isKonect = true;
      found.directed = kind === 'asym';
      found.bipartite = kind === 'bip';
    } else if (konect && isKonect) found.size = { line, m: konect[1], n: konect[2], otherSide: konect[3] };
    else if (snap) found.size = { line, namedVertices: snap[1], m: snap[2] };
    else if (/^#\s*(un)?directed graph/i.test(text)) found.directed = !/undirected/i.test(text);
  }
  return found;
}
