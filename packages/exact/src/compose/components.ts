import { type Components as Labelling, Graph } from '@anticlique/graph';
import { findComponents } from '@anticlique/graph/internal';
import type { Task } from '@anticlique/runtime';
import { eachInSteps, inSteps } from '@anticlique/runtime/internal';

/** A graph's components as subgraphs. Each keeps its order: ties in the searches go by number, which often follows the structure. */
export class Components {
  readonly count: number;
  /** Vertex → its component. */
  readonly componentOf: Int32Array;

  private constructor(
    private readonly graph: Graph,
    private readonly found: Labelling,
    /** Vertex → its place in its component. */
    readonly placeOf: Int32Array,
  ) {
    this.count = found.count;
    this.componentOf = found.componentOf;
  }

  static *of(graph: Graph): Task<Components> {
    const found = yield* findComponents(graph);
    const { componentOf, vertices, offsets } = found;
    const placeOf = new Int32Array(graph.n);
    const placed = new Int32Array(found.count);
    yield* inSteps(graph.n, 1, (first, end) => {
      for (let v = first; v < end; v++) vertices[offsets[componentOf[v]] + (placeOf[v] = placed[componentOf[v]]++)] = v;
    });
    return new Components(graph, found, placeOf);
  }

  size(component: number): number {
    return this.found.offsets[component + 1] - this.found.offsets[component];
  }

  members(component: number): Int32Array {
    return this.found.vertices.subarray(this.found.offsets[component], this.found.offsets[component + 1]);
  }

  *subgraph(component: number): Task<Graph> {
    const { graph, placeOf } = this;
    if (this.count === 1) return graph;
    const { offsets, targets } = graph;
    const members = this.members(component);
    const arcs = members.reduce((sum, v) => sum + graph.degree(v), 0);
    const copy = Graph.allocate(members.length, arcs / 2, { shared: false });
    yield 2000;
    yield* eachInSteps(members.length, (i) => {
      const v = members[i];
      let end = copy.offsets[i];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) copy.targets[end++] = placeOf[targets[arc]];
      copy.weights[i] = graph.weights[v];
      copy.offsets[i + 1] = end;
      return 4 + graph.degree(v);
    });
    return copy;
  }
}
