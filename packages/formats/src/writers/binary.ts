import { BINARY_MAGIC, encodeBinaryHeader, setUint64, viewOf } from '../binary-layout.js';
import type { Chunks } from './byte-writer.js';
import type { Writable } from './writable.js';

const ITEMS_A_CHUNK = 1 << 15;

export function* writeBinary({ graph, ids, hasVertexWeights, edgeWeights, loops }: Writable): Chunks {
  const { n, m, offsets, targets, weights } = graph;
  const notesText = JSON.stringify({
    ids: ids.kind === 'listed' ? ids.list : undefined,
    loops: loops.length > 0 ? loops : undefined,
  });
  const notes = new TextEncoder().encode(notesText === '{}' ? '' : notesText);
  const firstId = ids.kind === 'numbered' ? ids.first : 0;
  yield encodeBinaryHeader({
    n,
    m,
    hasVertexWeights,
    hasEdgeWeights: !!edgeWeights,
    idBytes: 4,
    firstId,
    notesBytes: notes.length,
  });
  yield* column(offsets, 8, setUint64);
  if (hasVertexWeights) yield* column(weights, 8, setFloat64);
  yield* column(targets, 4, (view, at, u) => view.setUint32(at, u, true));
  if (edgeWeights) yield* column(edgeWeights, 8, setFloat64, 2 * m);
  yield notes;
  yield Uint8Array.from(BINARY_MAGIC);
}

function setFloat64(view: DataView, at: number, value: number): void {
  view.setFloat64(at, value, true);
}

function* column(values: ArrayLike<number>, width: number, set: typeof setFloat64, length = values.length): Chunks {
  for (let start = 0; start < length; start += ITEMS_A_CHUNK) {
    const count = Math.min(ITEMS_A_CHUNK, length - start);
    const bytes = new Uint8Array(count * width);
    const view = viewOf(bytes);
    for (let i = 0; i < count; i++) set(view, i * width, values[start + i]);
    yield bytes;
  }
}
