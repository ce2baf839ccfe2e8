import { type Graph, IntList } from '@anticlique/graph';
import { IteratedLocalSearch } from '@anticlique/local-search';
import { type Task } from '@anticlique/runtime';
import { passWork } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { CORE } from './tuning.js';

/** The subgraph of the promising vertices, with a local search on it. It is the whole graph until narrowed. */
export class Core {
  graph: Graph;
  /** Whether it may yet be narrowed for the first time, and whether there is time for that, so that searches should wait. */
  pending = true;
  isComing = true;
  /** Whether the graph is so dense that a search on all of it is slow. */
  isNeeded = false;
  /** Core vertex → its share in the fractional set, once there is one. */
  shares?: Float64Array;
  /** Core vertex → its vertex in the whole graph. */
  private vertices?: Int32Array;
  private search?: IteratedLocalSearch;

  constructor(private readonly state: SearchState) {
    this.graph = state.graph;
  }

  /** Whether long searches can run on it. */
  get isReady(): boolean {
    return !this.pending || !(this.isComing || this.isNeeded);
  }

  get isWhole(): boolean {
    return this.vertices === undefined;
  }

  walker(): IteratedLocalSearch {
    if (this.isWhole) return this.state.walker();
    return (this.search ??= new IteratedLocalSearch(this.graph, { seed: this.state.random.bits() }));
  }

  dispose(): void {
    this.search?.dispose();
    this.search = undefined;
  }

  /** Keeps the vertices whose share is above the threshold. */
  *narrow(shares: Float64Array, threshold: number): Task {
    const { graph, extractor } = this.state;
    const kept = new IntList();
    let arcs = 0;
    for (let v = 0; v < graph.n; v++) {
      if (!(shares[v] > threshold)) continue;
      kept.push(v);
      for (let arc = graph.offsets[v], end = graph.offsets[v + 1]; arc < end; arc++) {
        if (shares[graph.targets[arc]] > threshold) arcs++;
      }
    }
    yield graph.n + graph.m / 2;
    if (kept.length + arcs > CORE.maxShare * passWork(graph)) {
      if (this.isWhole) this.shares = shares;
      return;
    }
    const vertices = (this.vertices = kept.view());
    this.graph = extractor.induced(vertices);
    this.dispose();
    this.shares = new Float64Array(vertices.length).map((_, i) => shares[vertices[i]]);
    yield graph.m;
  }

  /** The part of a set that lies in the core. */
  restrict(set: Uint8Array): Uint8Array {
    const { vertices } = this;
    return vertices ? new Uint8Array(vertices.length).map((_, i) => set[vertices[i]]) : set;
  }

  /** Writes a set of the core as one of the whole graph. */
  expand(set: Uint8Array, whole: Uint8Array): void {
    if (!this.vertices) return whole.set(set);
    whole.fill(0);
    this.vertices.forEach((v, i) => (whole[v] = set[i]));
  }
}
