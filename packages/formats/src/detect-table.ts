import type { Head } from './bytes/text.js';
import { looksNumeric } from './decimals.js';
import { detectNumeric, isNamedMetis } from './detect-numeric.js';
import { wholeNumberIn } from './ids.js';
import { InputError } from './input-error.js';
import type { InputFormat } from './options.js';
import { hasTimeStamp, lglEvidence, listDelimiterOf, MARKED_LIST } from './readers/adjacency-list.js';
import { namesEnds, twinsIn } from './roles/names.js';
import { csvRows } from './tables/csv-rows.js';
import { delimiterOf } from './tables/delimiter.js';
import { isMatrix } from './readers/matrix.js';
import { metisLayout, wordsOf } from './readers/metis-header.js';
import { declarationsOf } from './readers/size-line.js';
import { isDictionary, type Row, wordRows } from './tables/words.js';
import type { Reading } from './reading.js';

/** Enough rows for evidence. */
const MOST_ROWS = 500;
/** Longer than a row of any matrix that fits in memory. */
const LONGEST_LINE = 2_000_000;
/** The kinds of edge in Cytoscape's manual, and its default. */
const INTERACTION = /^(pp|pd|pr|rc|cr|gl|pm|mp|interacts[ _-]?(with)?)$/;

/** Which kind of table a text is that has no mark of any format. `content` are its first lines that are no comments. */
export async function detectTable(
  head: Head,
  content: number[],
  reading: Reading,
): Promise<Exclude<InputFormat, 'binary'>> {
  const { lines } = head;
  const top = content.map((i) => lines[i].trim().slice(0, 10_000));
  const delimiter = delimiterOf(lines);
  const { header, where, columns = where } = reading.options;
  const isDeclared = Object.keys(declarationsOf(lines)).length > 0;
  const shape = columns || isDeclared ? undefined : await shapeOf(head, content[0], delimiter, reading);
  if (shape) return shape;
  if (delimiter === ',' || delimiter === ';' || delimiter === '|') return 'csv';

  const numericAt = content.slice(0, 2).find((_, i) =>
    wordsOf(top[i])
      .slice(0, 2)
      .every((word) => /^\d+$/.test(word) || wholeNumberIn(word) !== undefined),
  );
  const isTable =
    header !== undefined || columns !== undefined || isDeclared || lines[content[0]].length > LONGEST_LINE;
  const hasHeader = numericAt !== content[0] && twinsIn(wordsOf(top[0])).length > 0;
  if (numericAt !== undefined && !isTable && !hasHeader && !top.some((line) => line.endsWith('}'))) {
    const format = detectNumeric(head, numericAt, reading);
    if (format !== 'edgelist' || numericAt === content[0]) return format;
  }
  return delimiter === '\t' && !top.every((line) => wordsOf(line).every(looksNumeric)) ? 'tsv' : 'edgelist';
}

/** Undefined for a table that has an edge a row. */
async function shapeOf(
  head: Head,
  start: number,
  delimiter: string | undefined,
  reading: Reading,
): Promise<'matrix' | 'adjlist' | 'sif' | undefined> {
  const { extension, options } = reading;
  if (extension === 'sif' || extension === 'adjlist') return extension;
  const lgl = lglEvidence(head, extension);
  if (lgl === 'certain') return 'adjlist';
  if (lgl)
    reading.ask('the file may be LGL or edges between comments; pass --format adjlist or --format edgelist', 'format', [
      'adjlist',
      'edgelist',
    ]);
  const lines = head.lines.slice(start, start + MOST_ROWS);
  if (lines.some((line) => line.length > LONGEST_LINE)) return undefined;
  const complete = head.complete && start + lines.length === head.lines.length;
  const rows = await sampleRows(lines, delimiter, reading);
  if (rows.length === 0) return undefined;
  const guessed = <Format>(format: Format, what: string): Format => {
    reading.warn(`read as ${what} (--format ${delimiter ? 'csv' : 'edgelist'} reads an edge a row)`);
    return format;
  };

  const isMarked = lines.every((line) => !/^\s*[^\s%#]/.test(line) || MARKED_LIST.test(line));
  if (isMarked || hasTimeStamp(head) || rows.some(({ cells }) => cells.length === 2 && isDictionary(cells[1])))
    return 'adjlist';
  if (isMatrix(rows, complete)) {
    const isDoubtful = rows[0].cells.length === 3 && rows.length === 3 && rows[0].cells.every(looksNumeric);
    return isDoubtful ? guessed('matrix', 'an adjacency matrix') : 'matrix';
  }
  if (options.header !== undefined || namesEnds(rows[0].cells) || isNamedMetis(reading)) return undefined;
  // Few lines of adjacency lists need show the delimiter.
  const lists = (delimiter ? rows : await sampleRows(lines, listDelimiterOf(lines), reading)).map(({ cells }) =>
    cells.filter((cell) => cell !== ''),
  );
  if (lists.some((cells) => cells.some(isDictionary))) return undefined;
  if ((delimiter ?? '\t') === '\t' && areInteractions(lists))
    return guessed('sif', 'SIF, whose second word is the kind of edge');
  return areAdjacencyLists(lists, complete) ? guessed('adjlist', 'adjacency lists') : undefined;
}

async function sampleRows(lines: string[], delimiter: string | undefined, reading: Reading): Promise<Row[]> {
  try {
    const rows = delimiter ? await csvRows(lines.join('\n'), reading, delimiter) : wordRows(lines, 1, true);
    const names = new Set(
      rows.some((row) => row.commented) ? rows.flatMap((row) => (row.commented ? [] : row.cells)) : [],
    );
    return rows.filter((row) => !row.commented || names.has(row.cells[0]));
  } catch (error) {
    // The sample may end inside a quoted cell. A true fault is the reader's to report.
    if (error instanceof InputError) return [];
    throw error;
  }
}

function areInteractions(lists: string[][]): boolean {
  const full = lists.filter((cells) => cells.length > 1);
  if (full.length === 0 || full.some((cells) => cells.length === 2)) return false;
  const kinds = new Set(full.map((cells) => cells[1]));
  const sources = new Set(lists.map((cells) => cells[0]));
  const targets = full.flatMap((cells) => cells.slice(2));
  if ([...kinds].some(looksNumeric) || [...sources, ...targets].some((id) => kinds.has(id))) return false;
  if ([...kinds].every((kind) => INTERACTION.test(kind))) return true;
  return (
    kinds.size <= Math.max(2, full.length / 3) && !targets.some(looksNumeric) && targets.some((id) => sources.has(id))
  );
}

/** Each vertex starts one line, and the lines are unlike edges. */
function areAdjacencyLists(lists: string[][], complete: boolean): boolean {
  const neighbors = new Map(lists.map(([id, ...others]) => [id, others]));
  if (neighbors.size < lists.length || lists.length < 2) return false;
  const widths = new Set(lists.map((cells) => cells.length));
  // In METIS, the first number is the highest.
  const ascends = lists.every((cells, i) => i === 0 || Number(cells[0]) > Number(lists[i - 1][0]));
  if (!ascends && (metisLayout(lists[0])?.n ?? -1) >= lists.length - 1) return false;
  if (!complete) return widths.size > 3;
  if (!lists.every((cells) => cells.every((id) => neighbors.has(id)))) return false;
  if (widths.size > 1)
    return (
      widths.has(1) ||
      Math.max(...widths) > 3 ||
      lists.some((cells) => !looksNumeric(cells[2] ?? '0')) ||
      isSymmetric(neighbors)
    );
  return lists[0].length > 2 && isSymmetric(neighbors);
}

function isSymmetric(neighbors: Map<string, string[]>): boolean {
  return [...neighbors].every(([id, others]) =>
    others.every((other) => other !== id && neighbors.get(other)?.includes(id)),
  );
}
