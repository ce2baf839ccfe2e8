import type { Task } from '@anticlique/runtime';
import { overRows, PASS_WORK } from '@anticlique/runtime/internal';
import { Graph } from './graph.js';

export interface SnapshotOptions {
  /** Whether workers can view the copy. Default: false. */
  shared?: boolean;
  /** Numbers the vertices breadth first, which keeps neighbours close in memory. Default: by ascending id. */
  breadthFirst?: boolean;
}

/** What a snapshot reads of a `MutableGraph`. */
type Source = Readonly<
  Record<'n' | 'm' | 'size' | 'version', number> &
    Record<'start' | 'degree' | 'targets', Int32Array> & { alive: Uint8Array; weights: Float64Array }
>;

export function* snapshot(
  source: Source,
  { shared = false, breadthFirst = false }: SnapshotOptions,
): Task<{ graph: Graph; vertices: Int32Array }> {
  const { version } = source;
  const copy = new Copy(source, Graph.allocate(source.n, source.m, { shared }));
  while (copy.numbered < copy.graph.n && source.version === version) yield copy.number(breadthFirst);
  yield* overRows(copy.graph, 1, (from, to) => copy.fill(from, to));
  if (source.version !== version) throw new Error('The graph changed while it was being copied');
  return { graph: copy.graph, vertices: copy.vertices };
}

class Copy {
  readonly vertices: Int32Array;
  /** How many vertices have their weight and offset. */
  numbered = 0;
  /** Vertex of the source → where its next neighbour goes + 1; -1 while it waits for its number, and 0 before. */
  private readonly cursors: Int32Array;
  private found = 0;
  private root = 0;

  constructor(
    private readonly source: Source,
    readonly graph: Graph,
  ) {
    this.vertices = new Int32Array(source.n);
    this.cursors = new Int32Array(source.size);
  }

  /** Numbers some more vertices, and returns the work. */
  number(breadthFirst: boolean): number {
    const { vertices, cursors, source } = this;
    const { start, degree, targets, alive } = source;
    const { n, offsets, weights } = this.graph;
    let { numbered, found, root } = this;
    let work = 0;
    for (; numbered < n && work < PASS_WORK; work++) {
      if (numbered === found) {
        if (alive[root] && cursors[root] === 0) vertices[found++] = root;
        root++;
        continue;
      }
      const v = vertices[numbered];
      weights[numbered] = source.weights[v];
      cursors[v] = offsets[numbered] + 1;
      offsets[numbered + 1] = offsets[numbered++] + degree[v];
      if (!breadthFirst) continue;
      for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) {
        if (cursors[targets[arc]] === 0) cursors[(vertices[found++] = targets[arc])] = -1;
      }
      work += degree[v];
    }
    this.numbered = numbered;
    this.found = found;
    this.root = root;
    return work;
  }

  /** Writing each arc at its far end leaves every list sorted. */
  fill(from: number, to: number): void {
    const { vertices, cursors } = this;
    const { start, degree, targets } = this.source;
    const copied = this.graph.targets;
    for (let i = from; i < to; i++) {
      const v = vertices[i];
      for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) copied[cursors[targets[arc]]++ - 1] = i;
    }
  }
}
