import type { Scanner } from '../bytes/scanner.js';
import type { Head } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import { looksNumeric } from '../decimals.js';
import { quoted } from '../input-error.js';
import { EdgeColumns } from '../roles/edge-columns.js';
import { rowBlocks } from '../tables/csv-rows.js';
import { delimiterOf } from '../tables/delimiter.js';
import { entriesOf, isDictionary, wordRow } from '../tables/words.js';
import { Labels } from './labels.js';

/** `a: b c` or `a -> b, c`. */
export const MARKED_LIST = /^\s*("[^"]*"|[^\s:"{]+)\s*(:|->)(\s|$)/;

const QUOTE_NAMES = 'put names that hold spaces in double quotes';

/** NetworkX starts its adjacency lists, and nothing else, with the time. */
export function hasTimeStamp({ lines }: Head): boolean {
  return lines.slice(0, 3).some((line) => /^# GMT \w{3} /.test(line));
}

/**
 * LGL, which igraph writes: `# vertex`, then a neighbour and perhaps a weight a line. An edge list with comments may
 * have the same shape, so this is only `possible` unless a heading recurs as a neighbour, or a line has one word.
 */
export function lglEvidence({ lines }: Head, extension: string): 'certain' | 'possible' | undefined {
  if (extension === 'lgl') return 'certain';
  const words = lines
    .slice(0, 500)
    .map((line) => line.trim().split(/\s+/))
    .filter(([first]) => first !== '');
  const headings = words.flatMap(([sign, name = ''], i) => (sign === '#' ? { name, next: words[i + 1]?.[0] } : []));
  const neighbors = words.filter(([first]) => first !== '#');
  const fits = words.every(
    ([first, second = '0', third]) => third === undefined && (first === '#' || looksNumeric(second)),
  );
  if (
    words[0]?.[0] !== '#' ||
    !fits ||
    neighbors.length === 0 ||
    headings.some(({ name, next }) => name === next || name === '')
  )
    return undefined;
  const names = new Set(neighbors.map(([name]) => name));
  if (
    headings.length > 1 &&
    (headings.some(({ name }) => names.has(name)) || neighbors.every((line) => line.length === 1))
  )
    return 'certain';
  return headings.length > 1 && headings.every(({ name }) => looksNumeric(name) === looksNumeric(neighbors[0][0]))
    ? 'possible'
    : undefined;
}

/** A vertex a line, then its neighbours. In LGL and NetworkX's multiline form, a vertex, then a neighbour a line. */
export async function readAdjacencyList(scanner: Scanner, head: Head): Promise<ListedContent> {
  const { reading } = scanner;
  const data = head.lines.filter((line) => /^\s*[^\s%#]/.test(line));
  const isLgl = lglEvidence(head, reading.extension) !== undefined;
  if (isLgl || data.some((line) => isDictionary(wordRow(line, 0).cells[1]))) return readMultiline(scanner, isLgl);
  const isMarked = data.every((line) => MARKED_LIST.test(line));
  const isStamped = hasTimeStamp(head);
  let previous = '';
  const content = await readLists(scanner, isMarked ? undefined : listDelimiterOf(data), (cells, line) => {
    if (isStamped && cells[0] === previous)
      reading.fail(`${quoted(previous)} starts a second line; ${QUOTE_NAMES}`, line);
    [previous] = cells;
    return isMarked ? unmarked(cells) : cells;
  });
  return { ...content, listing: 'matrix' };
}

/** `listOf` makes a vertex and its neighbours of the filled cells of a row. */
async function readLists(
  scanner: Scanner,
  delimiter: string | undefined,
  listOf: (cells: string[], line: number) => string[],
): Promise<ListedContent> {
  const labels = new Labels(scanner.reading);
  for await (const rows of rowBlocks(scanner, delimiter)) {
    for (const { cells, line, commented } of rows) {
      if (commented && !labels.has(cells[0])) continue;
      const [source, ...targets] = listOf(cells.filter(Boolean), line);
      labels.addList(source, targets, line);
    }
  }
  return labels.finish();
}

/** A list of one word shows no delimiter. */
export function listDelimiterOf(lines: string[]): string | undefined {
  return delimiterOf(lines.filter((line) => /\S[\s,;|]+\S/.test(line)));
}

/** NetworkX heads each list with the vertex and its degree. */
async function readMultiline(scanner: Scanner, isLgl: boolean): Promise<ListedContent> {
  const { reading } = scanner;
  const labels = new Labels(reading);
  const { edges } = labels;
  const columns = new EdgeColumns(reading, edges);
  let source: string | undefined;
  let remaining = 0;
  for await (const rows of rowBlocks(scanner, undefined)) {
    for (const { cells, line, commented } of rows) {
      const [name, extra = '', surplus] = cells;
      if (!isLgl && commented && !labels.has(name) && !(remaining > 0 && isDictionary(extra))) continue;
      if (surplus !== undefined) reading.fail(`expected two words at most; ${QUOTE_NAMES}`, line);
      if (isLgl ? name === '#' : remaining === 0) {
        if (!isLgl && !/^\d+$/.test(extra))
          reading.fail(`expected a vertex and its degree, but found ${quoted(extra)}`, line);
        labels.addList((source = isLgl ? extra : name), [], line);
        remaining = isLgl ? 0 : Number(extra);
        continue;
      }
      labels.addList(source ?? reading.fail('expected "# vertex"', line), [name], line);
      columns.setAll(edges.length - 1, (isDictionary(extra) && entriesOf(extra)) || { weight: extra }, line);
      remaining--;
    }
  }
  if (remaining > 0) reading.fail(`neighbours of ${quoted(source ?? '')} are missing: the file is cut short`);
  columns.finish();
  return { ...labels.finish(), ...(isLgl ? { directed: false } : { listing: 'matrix' }) };
}

function unmarked([first, ...rest]: string[]): string[] {
  const neighbors = rest.flatMap((cell) => (cell.includes(' ') ? cell : cell.split(/[,[\]]/)));
  return [first.replace(/(:|->)$/, ''), ...neighbors.filter((cell) => !/^(:|->|)$/.test(cell))];
}

/** Cytoscape's simple interaction format: a vertex, a kind of edge, and neighbours. If there are tabs, only they split. */
export function readSif(scanner: Scanner, head: Head): Promise<ListedContent> {
  const { reading } = scanner;
  // Cytoscape ignores an interaction that is stated again.
  const stated = new Set<string>();
  const isNew = (interaction: string): boolean =>
    !reading.wantsEdgeWeights || stated.size < stated.add(interaction).size;
  const delimiter = head.lines.some((line) => /\S *\t/.test(line)) ? '\t' : undefined;
  return readLists(scanner, delimiter, ([source, kind, ...targets], line) => {
    if (kind !== undefined && targets.length === 0)
      reading.fail('expected a vertex alone, or a vertex, a kind of edge and neighbours', line);
    reading.limitNames(stated.size);
    return [source, ...targets.filter((target) => isNew(`${source}\n${kind}\n${target}`))];
  });
}
