import { type Graph, roughlyDescending } from '@anticlique/graph';
import { IteratedLocalSearch } from '@anticlique/local-search';
import { type Contender, runFor, type Task } from '@anticlique/runtime';
import type { Core } from './core.js';
import { passWork } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { FOCUSING, SHARES } from './tuning.js';

/**
 * Searches the subgraph on the best set and the vertices that come closest to outweighing what blocks them. On a dense
 * graph that has few of the edges, and unlike the core it is at hand at once.
 */
export class Focusing implements Contender {
  readonly cost: number;
  private readonly size: number;
  private setUpSeconds = 0;

  constructor(
    private readonly state: SearchState,
    private readonly core: Core,
  ) {
    const { graph, members } = state;
    this.size = Math.min(FOCUSING.maxVerticesPerMember * members, Math.floor(FOCUSING.maxShare * graph.n));
    core.isNeeded = this.size >= FOCUSING.minVerticesPerMember * members;
    this.cost = passWork(graph);
  }

  get share(): number {
    return this.core.isNeeded && this.core.pending ? SHARES.usual : 0;
  }

  *turn(): Task {
    const { state } = this;
    const { version } = state.incumbent;
    const started = state.secondsLeft;
    const vertices = this.contenders();
    const graph = state.extractor.induced(vertices);
    this.setUpSeconds = started < Infinity ? started - state.secondsLeft : 0;
    yield 8 * state.graph.n + (vertices.length * state.graph.m) / state.graph.n;
    const search = new IteratedLocalSearch(graph, { seed: state.random.bits() });
    try {
      yield* this.search(search, graph, vertices, version);
    } finally {
      search.dispose();
    }
  }

  private *search(search: IteratedLocalSearch, graph: Graph, vertices: Int32Array, version: number): Task {
    const { state } = this;
    const start = new Uint8Array(graph.n);
    for (let i = 0; i < start.length; i++) start[i] = state.best[vertices[i]];
    yield* search.restarting(start);
    const set = new Uint8Array(state.graph.n);
    // Choosing a subgraph cannot pause, so the last turn goes on to the limit.
    const isLast = (): boolean => state.secondsLeft < FOCUSING.setUpsLeft * this.setUpSeconds;
    for (let report = 0; report < (isLast() ? FOCUSING.mostReports : FOCUSING.reports); report++) {
      yield* runFor((slice) => search.run(slice), (FOCUSING.effort * passWork(graph)) / FOCUSING.reports);
      const found = search.best();
      for (let i = 0; i < found.length; i++) set[vertices[i]] = found[i];
      version = yield* state.adopt(set, search.weight, version);
    }
  }

  private contenders(): Int32Array {
    const { best, graph, random } = this.state;
    const { n, offsets, targets, weights } = graph;
    const scores = new Float32Array(n);
    for (let v = 0; v < n; v++) {
      if (best[v]) for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) scores[targets[arc]] += weights[v];
    }
    for (let v = 0; v < n; v++) {
      scores[v] = best[v] ? 2 : Math.min(weights[v] / scores[v], 1) * (1 + FOCUSING.noise * random.float());
    }
    return roughlyDescending(scores).slice(0, this.size).sort();
  }
}
