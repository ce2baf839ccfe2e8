import type { Task } from '@anticlique/runtime';
import { PASS_WORK } from '@anticlique/runtime/internal';
import type { Graph } from './graph.js';

export interface Components {
  count: number;
  /** Vertex → its component. */
  componentOf: Int32Array;
  /** All vertices, component by component, each in breadth-first order. */
  vertices: Int32Array;
  /** Component → where it starts in `vertices`; it ends where the next one starts. */
  offsets: Int32Array;
}

type Rows = Pick<Graph, 'n' | 'offsets' | 'targets'>;

export function connectedComponents(graph: Graph): Components {
  const search = new ComponentSearch(graph);
  search.step(Infinity);
  return search.found();
}

/** The same as a task, for any graph in compressed rows. */
export function* findComponents(graph: Rows): Task<Components> {
  const search = new ComponentSearch(graph);
  while (search.head < graph.n) yield search.step(PASS_WORK);
  return search.found();
}

class ComponentSearch {
  /** How many vertices have had their list read. */
  head = 0;
  private root = 0;
  private count = 0;
  private readonly componentOf: Int32Array;
  private readonly vertices: Int32Array;
  private readonly starts: Int32Array;

  constructor(private readonly graph: Rows) {
    this.componentOf = new Int32Array(graph.n).fill(-1);
    this.vertices = new Int32Array(graph.n);
    this.starts = new Int32Array(graph.n + 1);
  }

  /** Goes on for about `limit` units of work, and returns what it took. */
  step(limit: number): number {
    const { componentOf, vertices, starts } = this;
    const { n, offsets, targets } = this.graph;
    let work = 0;
    for (let tail = starts[this.count]; this.head < n && work < limit; starts[this.count] = tail) {
      if (this.head === tail) {
        while (componentOf[this.root] >= 0) this.root++;
        componentOf[(vertices[tail++] = this.root)] = this.count++;
      }
      const v = vertices[this.head++];
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        const u = targets[arc];
        if (componentOf[u] < 0) componentOf[(vertices[tail++] = u)] = componentOf[v];
      }
      work += 8 + offsets[v + 1] - offsets[v];
    }
    return work;
  }

  found(): Components {
    const { count, componentOf, vertices, starts } = this;
    return { count, componentOf, vertices, offsets: starts.slice(0, count + 1) };
  }
}
