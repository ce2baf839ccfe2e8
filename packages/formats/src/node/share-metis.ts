import { grown, IntList } from '@anticlique/graph';
import { ByteStream, startsWith } from '../bytes/byte-stream.js';
import { UTF8_MARK } from '../bytes/encoding.js';
import { LINE_FEED, Scanner } from '../bytes/scanner.js';
import { counted, InputError } from '../input-error.js';
import { type MetisHeader, readMetisHeader } from '../readers/metis-header.js';
import { MOST_DROPPED_LINES, neighborOutOfRange } from '../readers/metis.js';
import type { Reading } from '../reading.js';
import type { SeekableFile } from './share-file.js';
import type { FilePart, PartSize, ShareRows } from './share-types.js';

/** The lines that start in one of `parts` equal ranges of bytes. */
export async function readMetisPart(
  file: SeekableFile,
  part: number,
  parts: number,
  reading: Reading,
): Promise<FilePart> {
  const start = startsWith(await file.read(0, 3), UTF8_MARK) ? 3 : 0;
  const top = new Scanner(new ByteStream(file.chunks(start)), reading);
  const header = await readMetisHeader(top);
  const body = Math.min(start + top.offset, file.size);
  const borderOf = (index: number): Promise<number> =>
    nextLineStart(file, body + Math.floor((file.size - body) * (index / parts)));
  const chunks = file.chunks(await borderOf(part), await borderOf(part + 1));
  const rows = new MetisPart(new Scanner(new ByteStream(chunks), reading), header, top.line - 1, part === parts - 1);
  await rows.read();
  return {
    n: header.n,
    ids: { kind: 'numbered', first: rows.firstId },
    size: rows.size,
    warnings: reading.warnings,
    place: (before, total) => rows.place(before, total),
  };
}

async function nextLineStart(file: SeekableFile, position: number): Promise<number> {
  let at = position - 1;
  for await (const chunk of file.chunks(at)) {
    const feed = chunk.indexOf(LINE_FEED);
    if (feed >= 0) return at + feed + 1;
    at += chunk.length;
  }
  return file.size;
}

class MetisPart {
  readonly firstId: number;
  readonly size: PartSize = { lines: 0, rows: 0, arcs: 0 };
  private weights: Float64Array = new Float64Array(1024);
  private offsets: Int32Array = new Int32Array(1025);
  private targets: Int32Array | Float64Array;
  /** For each line that is no vertex, how many rows precede it. */
  private readonly skipped = new IntList();
  /** Its line counts from this part's first, until the earlier parts are known. */
  private fault?: InputError;

  constructor(
    private readonly scanner: Scanner,
    private readonly header: MetisHeader,
    private readonly headerLine: number,
    private readonly isLast: boolean,
  ) {
    this.firstId = scanner.reading.options.firstId ?? 1;
    this.targets = header.n < 2 ** 31 ? new Int32Array(1024) : new Float64Array(1024);
  }

  async read(): Promise<void> {
    const { scanner } = this;
    try {
      while (await scanner.nextBlock()) for (; scanner.hasLine(); scanner.nextLine()) this.readLine();
      scanner.reading.decimals.finish();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault = error;
    }
    this.size.lines = scanner.line - 1;
  }

  place(before: PartSize, total: PartSize): ShareRows {
    const { size, fault, header, offsets } = this;
    const { reading } = this.scanner;
    const lineOf = (local: number): number => this.headerLine + before.lines + local;
    if (fault) reading.fail(fault.reason, fault.line && lineOf(fault.line));
    const first = Math.min(before.rows, header.n);
    let count = Math.min(size.rows, header.n - first);
    for (let row = count; row < size.rows; row++) {
      if (header.leading === 0 && offsets[row + 1] === offsets[row]) continue;
      const line = lineOf(row + 1 + this.skipped.view().filter((rowsBefore) => rowsBefore <= row).length);
      reading.fail(`there are more lines than the header's ${header.n} vertices`, line);
    }
    if (this.scanner.unterminated && total.arcs < 2 * header.m && !reading.options.ignoreEdgeCount) {
      const fault = 'edges are missing and so is the last line break: the file looks cut short';
      reading.fail(`${fault}. If it is whole, pass --ignore-edge-count`, lineOf(size.lines));
    }
    if (this.isLast && total.rows < header.n) {
      const short = `the file ends after ${total.rows} of ${counted(header.n, 'vertex', 'vertices')}`;
      const onlyIsolatedLeft =
        header.leading === 0 && header.n - total.rows <= MOST_DROPPED_LINES && total.arcs === 2 * header.m;
      if (!onlyIsolatedLeft) reading.fail(`${short}: it is cut short`, lineOf(size.lines));
      reading.repair(short, 'every edge is there, so the rest are isolated', lineOf(size.lines));
      for (; first + count < header.n; count++) this.endRow(1);
    }
    if (this.isLast && total.arcs !== 2 * header.m && !reading.options.ignoreEdgeCount) {
      const promise = `the header promises ${counted(header.m, 'edge')} but the file lists ${total.arcs} edge ends`;
      reading.repair(promise, 'using those listed', this.headerLine);
    }
    const targets = this.targets.subarray(0, size.arcs);
    return { first, weights: this.weights.slice(0, count), offsets: this.offsets.slice(0, count + 1), targets };
  }

  private readLine(): void {
    const { scanner, size, firstId } = this;
    const { n, leading, weightAt, hasEdgeWeights } = this.header;
    if (!scanner.hasContent() && (leading > 0 || scanner.peek() !== LINE_FEED)) return this.skipped.push(size.rows);
    let weight = 1;
    for (let i = 0; i < leading; i++) {
      const value = scanner.number('a vertex weight');
      if (i === weightAt) weight = value;
    }
    while (scanner.hasContent()) {
      const id = scanner.integer('a neighbour');
      if (id < firstId || id - firstId >= n) scanner.fail(neighborOutOfRange(id, firstId, n));
      if (size.arcs === this.targets.length) this.growTargets();
      this.targets[size.arcs++] = id - firstId;
      if (hasEdgeWeights) scanner.number('an edge weight');
    }
    this.endRow(weight);
  }

  private endRow(weight: number): void {
    const { size } = this;
    if (size.rows === this.weights.length) {
      this.weights = grown(this.weights, 2 * size.rows);
      this.offsets = grown(this.offsets, 2 * size.rows + 1);
    }
    this.weights[size.rows++] = weight;
    this.offsets[size.rows] = size.arcs;
  }

  private growTargets(): void {
    if (this.size.arcs >= 2 ** 30) this.scanner.fail('the share is too large for one rank: use more ranks');
    this.targets = grown(this.targets, 2 * this.size.arcs);
  }
}
