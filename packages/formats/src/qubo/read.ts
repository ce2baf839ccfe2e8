import { withText } from '../bytes/open.js';
import { Scanner } from '../bytes/scanner.js';
import type { Source } from '../bytes/source.js';
import { type Head, headOf } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import type { EdgeBuffer } from '../edge-buffer.js';
import { idOf, type VertexIds } from '../ids.js';
import { quoted } from '../input-error.js';
import { findOppositeEdges } from '../opposite-edges.js';
import type { ReadOptions, TextOptions } from '../options.js';
import { readMatrix } from '../readers/matrix.js';
import { readMatrixMarket } from '../readers/matrix-market.js';
import { type Reading, readingOf } from '../reading.js';
import { declaredOffset, declaredVariables, detectQuboFormat, QUBO_FORMATS, type QuboFormat } from './detect.js';
import { readBiqMac, readBqp, readCoo, readQbsolv } from './entries.js';

export interface ReadQuboOptions
  extends TextOptions, Pick<ReadOptions, 'header' | 'firstId' | 'ignoreEdgeCount' | 'graphIndex'> {
  /** Default: detected from the content. */
  format?: QuboFormat;
  /** How often an entry off the diagonal counts. Default: twice where the format lists half of a symmetric matrix. */
  offDiagonal?: 'once' | 'twice';
  /** Whether variables are 0 or 1, or 1 or -1. Default: what the file declares, else `binary`. */
  variables?: 'binary' | 'spin';
}

/** The sum of `values[k]` times variables `rows[k]` and `columns[k]`, which count from 0. The diagonal is linear. */
export interface QuboFile {
  format: QuboFormat;
  n: number;
  rows: Int32Array;
  columns: Int32Array;
  /** Already doubled where they count twice. */
  values: Float64Array;
  /** The constant that is added to the sum. */
  offset: number;
  offDiagonal: 'once' | 'twice';
  variables: 'binary' | 'spin';
  ids: VertexIds;
  warnings: string[];
}

const CHOICES = { format: QUBO_FORMATS, offDiagonal: ['once', 'twice'], variables: ['binary', 'spin'] } as const;

/** Reads a QUBO or an Ising model. No file says whether to minimise. */
export async function readQubo(source: Source, options: ReadQuboOptions = {}): Promise<QuboFile> {
  options = { ...options };
  for (const [name, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const given = options[name as keyof typeof CHOICES];
    if (given !== undefined && !choices.includes(given)) {
      throw new RangeError(`Unknown ${name} ${quoted(given)}; expected one of ${choices.join(', ')}`);
    }
  }
  const reading = readingOf(source, { ...options, format: undefined, storedZeros: 'keep' }, true);
  return withText(source, reading, async (text) => {
    const head = await headOf(text);
    const format = options.format ?? detectQuboFormat(head, reading);
    const variables = variablesOf(format, head, options, reading);
    const { n, ids, edges, directed } = await READERS[format](new Scanner(text, reading), head);
    const { offDiagonal = directed ? 'once' : 'twice' } = options;
    if (!directed && !options.offDiagonal) refuseBothHalves(edges, ids, n, reading);

    const rows = edges.from.slice(0, edges.length);
    const columns = edges.to.slice(0, edges.length);
    const values = edges.weights?.slice(0, edges.length) ?? new Float64Array(edges.length).fill(1);
    if (values.some(Number.isNaN)) reading.fail('some entries have no value');
    if (offDiagonal === 'twice') for (let k = 0; k < values.length; k++) if (rows[k] !== columns[k]) values[k] *= 2;
    if (format === 'biqmac' && variables === 'binary' && n > 1 && !rows.some((row, k) => row === columns[k])) {
      reading.warn('no entry is on the diagonal; if this is a graph, it is for the maxcut command');
    }
    if ((options.graphIndex ?? 1) !== 1 && format !== 'bqp') reading.fail('the file holds one problem');
    const offset = declaredOffset(head, reading);
    return { format, n, rows, columns, values, offset, offDiagonal, variables, ids, warnings: reading.warnings };
  });
}

/** The entries are edges. They are `directed` unless each stands for its mirror image too. */
const READERS: Record<QuboFormat, (scanner: Scanner, head: Head) => Promise<ListedContent>> = {
  biqmac: (scanner) => readBiqMac(scanner),
  bqp: readBqp,
  qbsolv: readQbsolv,
  coo: readCoo,
  async mtx(scanner, head) {
    if (head.lines.some((line) => /^\s*%+\s*MatrixMarket.*skew/i.test(line))) {
      scanner.reading.fail('a skew-symmetric matrix is 0 for every assignment');
    }
    return square(await readMatrixMarket(scanner, head), scanner.reading);
  },
  async matrix(scanner, head) {
    const content = square(await readMatrix(scanner, head), scanner.reading);
    if (!content.directed) scanner.reading.fail('the rows and the columns must name the same variables');
    return content;
  },
};

function square(content: ListedContent, reading: Reading): ListedContent {
  return content.listing === 'matrix' ? content : reading.fail('the matrix must be square');
}

function variablesOf(
  format: QuboFormat,
  head: Head,
  { variables }: ReadQuboOptions,
  reading: Reading,
): 'binary' | 'spin' {
  const declared = declaredVariables(head, reading);
  if (declared && variables && declared !== variables)
    reading.fail(`the file declares ${declared} variables, not ${variables}`);
  if (format === 'coo' && !declared && !variables) {
    reading.warn('the file has no vartype line; taking the variables to be 0 or 1 (--variables spin takes 1 or -1)');
  }
  return declared ?? variables ?? 'binary';
}

/** A file that should hold half of a symmetric matrix, and holds more, may mean either reading. */
function refuseBothHalves(edges: EdgeBuffer, ids: VertexIds, n: number, reading: Reading): void {
  const mirrored = findOppositeEdges(n, edges, []).marks.indexOf(1);
  if (mirrored < 0) return;
  const [i, j] = [edges.to, edges.from].map((ends) => idOf(ids, ends[mirrored]));
  const reason = `both ${i} ${j} and ${j} ${i} are listed, where one would stand for both; pass --off-diagonal once or twice`;
  reading.ask(reason, 'offDiagonal', CHOICES.offDiagonal);
}
