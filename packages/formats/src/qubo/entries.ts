import type { Scanner } from '../bytes/scanner.js';
import type { Head } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import { looksNumeric } from '../decimals.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { GraphChoice } from '../readers/graph-choice.js';
import { Labels } from '../readers/labels.js';
import { Numbering } from '../readers/numbering.js';
import { bytesToJustify, checkPromise } from '../readers/promise.js';
import { delimiterOf } from '../tables/delimiter.js';
import { openTable } from '../tables/table.js';

const ENTRIES = { unit: ['entry', 'entries'] };
const LETTER_C = 99;

/** The Biq Mac library's: a line `n entries`, then `i j value` for one half of a symmetric matrix, from 1. */
export async function readBiqMac(scanner: Scanner, isLast = true): Promise<ListedContent> {
  const { reading } = scanner;
  if (!(await scanner.nextContent())) reading.fail('the size line is missing: the file is cut short');
  const { line } = scanner;
  const n = scanner.integer('the variable count');
  const promised = scanner.integer('the entry count');
  scanner.endOfLine();
  scanner.nextLine();
  await checkPromise(scanner, n, promised, Math.max(6 * promised, bytesToJustify(n)));
  const numbering = new Numbering(reading, n);
  const edges = new EdgeBuffer(reading);
  await readEntries(scanner, edges, () => numbering.read(scanner), isLast ? Infinity : promised);
  reading.checkEdgeCount(promised, edges.length, line, ENTRIES);
  const { first } = numbering.finish();
  edges.renumber((id) => id - first);
  return { n, ids: { kind: 'numbered', first }, edges, directed: false };
}

/** OR-Library's: the number of problems, then each as above. */
export async function readBqp(scanner: Scanner): Promise<ListedContent> {
  await scanner.nextContent();
  const count = scanner.hasLine() ? scanner.integer('the number of problems') : 0;
  const choice = new GraphChoice(scanner.reading, 'problem');
  let chosen: ListedContent | undefined;
  for (let problem = 1; problem <= count; problem++) {
    const content = await readBiqMac(scanner, problem === count);
    if (choice.next()) chosen = content;
  }
  choice.finish();
  return chosen as ListedContent;
}

/** qbsolv's: `p qubo topology maxNodes nodes couplers`, then `i j value`. Nodes count from 0, and may leave gaps. */
export async function readQbsolv(scanner: Scanner): Promise<ListedContent> {
  while ((await scanner.nextContent()) && isComment(scanner)) scanner.nextLine();
  if (!scanner.hasLine()) scanner.reading.fail('the line "p qubo" is missing');
  if (`${scanner.word()} ${scanner.word()}`.toLowerCase() !== 'p qubo')
    scanner.fail('expected the line "p qubo" first');
  const { line, reading } = scanner;
  scanner.word();
  const most = scanner.integer('the highest node count');
  const promised = scanner.integer('the node count') + scanner.integer('the coupler count');
  scanner.endOfLine();
  const labels = new Labels(reading);
  await readEntries(scanner, labels.edges, () => {
    const node = scanner.integer('a node');
    if (node >= most) scanner.fail(`node ${node} is out of range: the "p" line allows ${most}, numbered from 0`);
    return labels.codeOf(String(node));
  });
  reading.checkEdgeCount(promised, labels.edges.length, line, ENTRIES);
  return { ...labels.finish(), directed: true };
}

/** dimod's `u v bias`, with numbers or names for the variables; also as a table, with or without a header. */
export async function readCoo(scanner: Scanner, head: Head): Promise<ListedContent> {
  const { reading } = scanner;
  const isHeader = ({ cells }: { cells: string[] }): boolean =>
    reading.options.header ?? !looksNumeric(cells.at(-1) ?? '');
  const table = await openTable(scanner, delimiterOf(head.lines), isHeader);
  const first = table.header && table.columns.length === 4 ? table.firstColumn : 0;
  const labels = new Labels(reading);
  const { edges } = labels;
  reading.decimals.learn(table.rows, [first + 2]);
  await table.forEach(({ cells, line }) => {
    const [u, v, value, surplus] = cells.slice(first);
    if (!u || !v || !value || surplus) reading.fail('expected two variables and a value', line);
    edges.add(labels.codeOf(u, line), labels.codeOf(v, line), reading.decimals.parse(value, 'a value', line), line);
  });
  return { ...labels.finish(), directed: true };
}

function isComment(scanner: Scanner): boolean {
  return (scanner.peek() | 0x20) === LETTER_C;
}

async function readEntries(
  scanner: Scanner,
  entries: EdgeBuffer,
  readVariable: () => number,
  most = Infinity,
): Promise<void> {
  while (entries.length < most && (await scanner.nextBlock())) {
    for (; entries.length < most && scanner.hasLine(); scanner.nextLine()) {
      if (!scanner.hasContent() || isComment(scanner)) continue;
      entries.add(readVariable(), readVariable(), scanner.number('a value'), scanner.line);
      scanner.endOfLine();
    }
  }
}
