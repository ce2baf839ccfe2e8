// The live part as compressed sparse rows.
import { Span } from '../../../tooling/assembly/span';
import { poolSize } from './graph';
import { isAlive, tidy, vertex } from './vertices';
import { reserve } from '../../../tooling/assembly/layout';

/** Vertex of the copy → its vertex here. */
export let copiedVertices = changetype<Span<i32>>(0);
export let copiedWeights = changetype<Span<f64>>(0);
export let copiedOffsets = changetype<Span<i32>>(0);
export let copiedTargets = changetype<Span<i32>>(0);
/** Vertex here → where its next neighbour goes. */
let cursors = changetype<Span<i32>>(0);
let count = 0;

/** The rules can add edges, but no more than the pool holds. */
export function reserveSnapshot(n: i32): void {
  copiedVertices = reserve<i32>(n);
  copiedWeights = reserve<f64>(n);
  copiedOffsets = reserve<i32>(n + 1);
  copiedTargets = reserve<i32>(poolSize);
  cursors = reserve<i32>(n);
}

/** First this, over all vertices in ascending ranges. */
export function numberVertices(first: i32, end: i32): void {
  if (first == 0) count = 0;
  for (let v = first; v < end; v++) {
    if (!isAlive(v)) continue;
    const record = vertex(v);
    copiedVertices[count] = v;
    copiedWeights[count] = record.weight;
    copiedOffsets[count + 1] = copiedOffsets[count] + record.degree;
    cursors[v] = copiedOffsets[count++];
  }
}

/** Then this, over the vertices of the copy. Writing each arc at its far end leaves every list sorted. */
export function copyLists(first: i32, end: i32): void {
  for (let i = first; i < end; i++) {
    const list = tidy(copiedVertices[i]);
    for (let j = 0, degree = vertex(copiedVertices[i]).degree; j < degree; j++) {
      copiedTargets[cursors[list[j]]] = i;
      cursors[list[j]] += 1;
    }
  }
}
