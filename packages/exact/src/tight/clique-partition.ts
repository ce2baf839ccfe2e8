// Problem: split the vertices into few cliques.
// Method: the large cliques first, each found by dropping the worst connected neighbours of a vertex; then a matching
// of the rest (Karp and Sipser).
// Invariants: every class is a clique. Their number need not be the least.
// Cost: the squares of the degrees, up to a limit.
import { type Graph, IntList, Marks } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { TUNING } from '../tuning.js';

/** Vertex → its clique, named by one of its vertices; and how many cliques there are. */
export interface CliquePartition {
  cliqueOf: Int32Array;
  count: number;
}

const FREE = -1;

/** Splits the vertices into few cliques: the large ones first, then a matching of the rest. */
export function* partitionIntoCliques(graph: Graph): Task<CliquePartition> {
  const cliqueOf = new Int32Array(graph.n).fill(FREE);
  yield* takeLargeCliques(graph, cliqueOf);
  const mate = yield* matchGreedily(graph, cliqueOf);
  let count = 0;
  for (let v = 0; v < graph.n; v++) {
    if (cliqueOf[v] === FREE) cliqueOf[v] = Math.max(v, mate[v]);
    if (cliqueOf[v] === v) count++;
  }
  return { cliqueOf, count };
}

/** Finds the clique that a free vertex most plainly belongs to, even among many chance edges. */
class CliqueFinder {
  readonly clique = new IntList();
  work = 0;
  private readonly marks: Marks;
  /** Candidate → its neighbours among the candidates. */
  private readonly inside: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly cliqueOf: Int32Array,
  ) {
    this.marks = new Marks(graph.n);
    this.inside = new Int32Array(graph.n);
  }

  /** Starts from all free neighbours and drops the worst connected one until they form a clique. */
  find(v: number): void {
    const { clique, marks, inside, cliqueOf } = this;
    const { offsets, targets } = this.graph;
    clique.clear();
    marks.clear();
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (cliqueOf[u] !== FREE) continue;
      clique.push(u);
      marks.add(u);
      inside[u] = 0;
    }
    this.work = 4 + clique.length ** 2 / 2;
    const { items } = clique;
    for (let i = 0; i < clique.length; i++) this.count(items[i], 1);
    while (clique.length > 1) {
      let worst = 0;
      for (let i = 1; i < clique.length; i++) if (inside[items[i]] < inside[items[worst]]) worst = i;
      const u = items[worst];
      if (inside[u] === clique.length - 1) break;
      items[worst] = clique.pop();
      this.count(u, -1);
    }
    clique.push(v);
  }

  private count(u: number, change: number): void {
    const { graph, marks, inside, clique } = this;
    const { offsets, targets } = graph;
    if (graph.degree(u) > 16 * clique.length) {
      for (let i = 0; i < clique.length; i++) if (graph.hasEdge(u, clique.items[i])) inside[clique.items[i]] += change;
    } else {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++)
        if (marks.has(targets[arc])) inside[targets[arc]] += change;
    }
    this.work += Math.min(graph.degree(u), 16 * clique.length);
  }
}

function* takeLargeCliques(graph: Graph, cliqueOf: Int32Array): Task {
  const finder = new CliqueFinder(graph, cliqueOf);
  const { clique } = finder;
  // A vertex waits under the size that its clique may have, and takes the clique if that is still so at its turn.
  const waiting: number[][] = Array.from({ length: TUNING.seedDegree + 2 }, () => []);
  for (let v = 0; v < graph.n; v++) if (graph.degree(v) <= TUNING.seedDegree) waiting[graph.degree(v) + 1].push(v);
  const work = waiting.reduce((sum, vertices, size) => sum + vertices.length * size ** 2, 0);
  if (work > TUNING.seedWork + TUNING.seedWorkPerEdge * graph.m) return;
  for (let size = waiting.length - 1; size >= 3; size--) {
    for (const v of waiting[size]) {
      if (cliqueOf[v] !== FREE) continue;
      finder.find(v);
      if (clique.length < size) waiting[clique.length].push(v);
      else for (let i = 0; i < clique.length; i++) cliqueOf[clique.items[i]] = v;
      yield finder.work;
    }
  }
}

/** Karp and Sipser's matching of the free vertices: one with a single choice left takes it. Returns the mates. */
function* matchGreedily({ n, offsets, targets }: Graph, cliqueOf: Int32Array): Task<Int32Array> {
  const mate = new Int32Array(n).fill(FREE);
  const isOpen = (v: number) => cliqueOf[v] === FREE && mate[v] === FREE;
  const choices = new Int32Array(n);
  const forced = new IntList();
  for (let v = 0; v < n; v++) {
    if (!isOpen(v)) continue;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (isOpen(targets[arc])) choices[v]++;
    if (choices[v] === 1) forced.push(v);
  }
  yield targets.length;
  const withdraw = (v: number) => {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
      if (--choices[targets[arc]] === 1) forced.push(targets[arc]);
    return offsets[v + 1] - offsets[v];
  };
  for (let next = 0; next < n || forced.length > 0;) {
    const v = forced.length > 0 ? forced.pop() : next++;
    if (!isOpen(v) || choices[v] === 0) continue;
    let partner = FREE;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (isOpen(u) && (partner === FREE || choices[u] < choices[partner])) partner = u;
    }
    mate[v] = partner;
    mate[partner] = v;
    yield 8 + 2 * (withdraw(v) + withdraw(partner));
  }
  return mate;
}
