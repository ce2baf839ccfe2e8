import { type Graph, toIndicator } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { WORK_PER_SECOND } from '@anticlique/runtime/internal';
import { ExactMethod } from '../method.js';
import { MatrixSearch } from './matrix-search.js';
import type { PartQueue } from '../lanes/part-queue.js';
import { TUNING } from '../tuning.js';

/** The search on a whole graph of up to MAX_MATRIX_VERTICES, whose edges are the conflicts. */
export class BitsetSearch extends ExactMethod {
  protected override readonly method: string = 'clique-search';
  private readonly search: MatrixSearch;
  private nextTightening = 0;

  constructor(graph: Graph, queue?: PartQueue) {
    super(graph);
    this.search = searchConflicts(graph, queue);
  }

  /** A rough guess at the work of the whole search. */
  get forecast(): number {
    return this.search.forecast;
  }

  /** Whether only other lanes have work left. */
  get waiting(): boolean {
    return this.search.finished && !this.search.isComplete;
  }

  get promising(): boolean {
    return this.forecast < TUNING.horizon;
  }

  protected advance(budget: Budget): void {
    const { graph, search } = this;
    // Setting up cannot pause, so it does not start at the last moment.
    const setup = 2 * graph.m * TUNING.matrixWorkPerArc + graph.n ** 2 * TUNING.matrixWorkPerPair;
    if (search.spent === 0 && setup > budget.remaining.seconds * WORK_PER_SECOND) return this.rest();
    const found = search.finished ? undefined : search.run(this.weight, budget);
    if (found) this.offer(toIndicator(graph.n, found));
    const searched = budget.spent;
    if (!search.finished && search.spent < this.nextTightening) return;
    this.tighten(search.tighten(this.weight, this.bound, budget));
    this.nextTightening = 1.1 * search.spent + 30 * (budget.spent - searched);
    if (search.finished) this.rest();
  }
}

/** A search whose conflicts are the graph's edges. */
export function searchConflicts(graph: Graph, queue?: PartQueue): MatrixSearch {
  return new MatrixSearch(graph.n, (...problem) => writeConflicts(graph, ...problem), queue);
}

function writeConflicts(graph: Graph, weights: Float64Array, matrix: Int32Array, stride: number): void {
  weights.set(graph.weights);
  for (let v = 0; v < graph.n; v++) writeRow(graph, v, matrix, v * stride);
}

/** Apart, since V8 compiles a function that is called often sooner than one long loop. */
function writeRow({ offsets, targets }: Graph, v: number, matrix: Int32Array, start: number): void {
  for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
    const u = targets[arc];
    matrix[start + (u >> 5)] |= 1 << u;
  }
}
