// The live part as compressed sparse rows.
import { Span } from '../../../tooling/assembly/span';
import { isAlive, poolSize, queue, size, tidy, vertex } from './graph';
import { reserve } from './memory';

/** Vertex of the copy → its vertex here. */
export let copiedVertices = changetype<Span<i32>>(0);
export let copiedWeights = changetype<Span<f64>>(0);
export let copiedOffsets = changetype<Span<i32>>(0);
export let copiedTargets = changetype<Span<i32>>(0);

/** The rules can add edges, but no more than the pool holds. */
export function reserveSnapshot(n: i32): void {
  copiedVertices = reserve<i32>(n);
  copiedWeights = reserve<f64>(n);
  copiedOffsets = reserve<i32>(n + 1);
  copiedTargets = reserve<i32>(poolSize);
}

/** The queue must be empty, since its memory serves here. */
export function snapshot(): void {
  const cursors = queue;
  let n = 0;
  for (let v = 0; v < size; v++) {
    if (!isAlive(v)) continue;
    const record = vertex(v);
    copiedVertices[n] = v;
    copiedWeights[n] = record.weight;
    copiedOffsets[n + 1] = copiedOffsets[n] + record.degree;
    cursors[v] = copiedOffsets[n++];
  }
  // Writing each arc at its far end leaves every list sorted.
  for (let i = 0; i < n; i++) {
    const list = tidy(copiedVertices[i]);
    for (let j = 0, degree = vertex(copiedVertices[i]).degree; j < degree; j++) {
      copiedTargets[cursors[list[j]]] = i;
      cursors[list[j]] += 1;
    }
  }
}
