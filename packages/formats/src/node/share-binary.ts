import {
  BINARY_HEADER_BYTES,
  BINARY_MAGIC,
  binarySections,
  decodeBinaryHeader,
  getUint64,
  viewOf,
} from '../binary-layout.js';
import { ByteStream, startsWith } from '../bytes/byte-stream.js';
import { parseBinaryNotes, readColumn } from '../readers/binary.js';
import type { Reading } from '../reading.js';
import type { SeekableFile } from './share-file.js';
import type { FilePart } from './share-types.js';

/** One of `parts` ranges of vertices that have about the same number of vertices and edge ends. */
export async function readBinaryPart(
  file: SeekableFile,
  part: number,
  parts: number,
  reading: Reading,
): Promise<FilePart> {
  const header = decodeBinaryHeader(await file.read(0, BINARY_HEADER_BYTES), reading);
  const { n, m, idBytes } = header;
  const at = binarySections(header);
  if (file.size !== at.end) {
    reading.fail(`the file is ${file.size < at.end ? 'cut short' : 'too long'}: its header promises ${at.end} bytes`);
  }
  if (!startsWith(await file.read(at.trailer, 8), BINARY_MAGIC)) {
    reading.fail('the file is damaged: its closing mark is missing');
  }
  reading.limit('documentBytes', header.notesBytes);
  const { ids, loops } = parseBinaryNotes(await file.read(at.notes, header.notesBytes), header, reading);
  const damaged = (): never => reading.fail('the file is damaged: a number is out of range');

  const offsetOf = async (v: number): Promise<number> => getUint64(viewOf(await file.read(at.offsets + 8 * v, 8)), 0);
  const borderOf = async (index: number): Promise<number> => {
    let low = index === parts ? n : 0;
    for (let high = n; low < high;) {
      const middle = Math.floor((low + high) / 2);
      if (middle + (await offsetOf(middle)) >= (n + 2 * m) * (index / parts)) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const from = (start: number, bytes: number): ByteStream => new ByteStream(file.chunks(start, start + bytes));

  const [first, end] = [await borderOf(part), await borderOf(part + 1)];
  const [base, top] = [await offsetOf(first), await offsetOf(end)];
  if (end < first || top < base || top > 2 * m || (first === 0 && base > 0) || (end === n && top < 2 * m)) damaged();
  const arcs = top - base;
  if (Math.max(arcs, end - first) >= 2 ** 30) reading.fail('the share is too large for one rank: use more ranks');
  const count = end - first;
  const starts = new Float64Array(count + 1);
  const weights = new Float64Array(count).fill(1);
  const targets = n < 2 ** 31 ? new Int32Array(arcs) : new Float64Array(arcs);
  await readColumn(from(at.offsets + 8 * first, starts.byteLength), reading, starts, 8);
  if (header.hasVertexWeights) await readColumn(from(at.weights + 8 * first, 8 * count), reading, weights, 'double');
  await readColumn(from(at.targets + idBytes * base, idBytes * arcs), reading, targets, idBytes);
  if (starts.some((start, i) => start > starts[i + 1]) || targets.some((u) => u >= n)) damaged();
  const offsets = new Int32Array(starts.map((start) => start - base));
  const ownLoops = loops.filter((v) => v >= first && v < end).map((v) => v - first);
  return {
    n,
    ids,
    size: { lines: 0, rows: count, arcs },
    warnings: reading.warnings,
    place: () => ({ first, weights, offsets, targets, loops: ownLoops }),
  };
}
