import { Graph } from '@anticlique/graph';
import {
  BINARY_HEADER_BYTES,
  BINARY_MAGIC,
  type BinaryHeader,
  binarySections,
  decodeBinaryHeader,
  getUint64,
  viewOf,
} from '../binary-layout.js';
import { type ByteStream, startsWith } from '../bytes/byte-stream.js';
import type { BuiltContent } from '../content.js';
import type { VertexId, VertexIds } from '../ids.js';
import type { Reading } from '../reading.js';
import { edgesOfRows, isSimpleAndSymmetric } from './adjacency-rows.js';
import { READ_AHEAD_SHARE } from './promise.js';

export async function readBinary(stream: ByteStream, reading: Reading): Promise<BuiltContent> {
  const header = decodeBinaryHeader(await stream.peek(BINARY_HEADER_BYTES), reading);
  const { n, m, idBytes, hasVertexWeights, notesBytes } = header;
  reading.limit('vertices', n);
  reading.limit('edges', m);
  reading.limit('documentBytes', notesBytes);
  const { end } = binarySections(header);
  const need = async (count: number): Promise<Uint8Array> => {
    const bytes = await stream.peek(count);
    return bytes.length >= count ? bytes : reading.fail(`the file is cut short: its header promises ${end} bytes`);
  };

  await need(Math.ceil(READ_AHEAD_SHARE * end));
  stream.skip(BINARY_HEADER_BYTES);
  const graph = Graph.allocate(n, m);
  const arcWeights = header.hasEdgeWeights ? new Float64Array(2 * m) : undefined;
  await readColumn(stream, reading, graph.offsets, 8);
  if (hasVertexWeights) await readColumn(stream, reading, graph.weights, 'double');
  else graph.weights.fill(1);
  await readColumn(stream, reading, graph.targets, idBytes);
  if (arcWeights) await readColumn(stream, reading, arcWeights, 'double');

  const tail = (await need(notesBytes + BINARY_MAGIC.length)).subarray(0, notesBytes + BINARY_MAGIC.length);
  if (!startsWith(tail.subarray(notesBytes), BINARY_MAGIC))
    reading.fail('the file is damaged: its closing mark is missing');
  const { ids, loops } = parseBinaryNotes(tail.subarray(0, notesBytes), header, reading);
  stream.skip(tail.length);
  if ((await stream.peek(1)).length > 0)
    reading.fail(`the file is longer than the ${end} bytes that its header promises`);

  const { offsets, targets } = graph;
  const ordered =
    offsets[0] === 0 && offsets[n] === 2 * m && offsets.every((start, v) => v === n || start <= offsets[v + 1]);
  if (!ordered || !isSimpleAndSymmetric(graph))
    reading.fail('the file is damaged: its adjacency lists are not sorted and symmetric');
  const edges = reading.wantsEdgeWeights ? edgesOfRows({ n, offsets, targets, arcWeights }, reading) : undefined;
  for (const v of loops) edges?.add(v, v, arcWeights && 1);
  return { graph: loops.length > 0 ? graph.withLoops(loops) : graph, ids, hasVertexWeights, edges };
}

const GETTERS = {
  4: (view: DataView, at: number) => view.getUint32(at, true),
  8: getUint64,
  double: (view: DataView, at: number) => view.getFloat64(at, true),
};

/** Fills `into` with doubles, or with whole numbers of so many bytes. */
export async function readColumn(
  stream: ByteStream,
  reading: Reading,
  into: Int32Array | Float64Array,
  type: keyof typeof GETTERS,
): Promise<void> {
  const width = type === 4 ? 4 : 8;
  for (let done = 0; done < into.length;) {
    const view = viewOf(await stream.peek(width));
    const count = Math.min(into.length - done, Math.floor(view.byteLength / width));
    if (count === 0) reading.fail('the file is cut short');
    if (!fill(into.subarray(done, (done += count)), view, width, GETTERS[type]))
      reading.fail('the file is damaged: a number is out of range');
    stream.skip(count * width);
  }
}

/** False if a value is not finite, or does not fit. */
function fill(into: Int32Array | Float64Array, view: DataView, width: number, get: typeof getUint64): boolean {
  for (let i = 0; i < into.length; i++) {
    const value = (into[i] = get(view, i * width));
    if (into[i] - value !== 0) return false;
  }
  return true;
}

export function parseBinaryNotes(
  bytes: Uint8Array,
  { n, firstId }: BinaryHeader,
  reading: Reading,
): { ids: VertexIds; loops: number[] } {
  try {
    const { ids, loops = [] } = JSON.parse(new TextDecoder().decode(bytes) || '{}') as {
      ids?: VertexId[];
      loops?: number[];
    };
    const idsFit =
      ids === undefined || (ids.length === n && ids.every((id) => ['string', 'number'].includes(typeof id)));
    if (idsFit && loops.every((v) => Number.isInteger(v) && v >= 0 && v < n)) {
      return { ids: ids ? { kind: 'listed', list: ids } : { kind: 'numbered', first: firstId }, loops };
    }
  } catch {
    // Reported below.
  }
  return reading.fail('the file is damaged: its list of ids cannot be read');
}
