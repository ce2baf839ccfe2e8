// Problem: the heaviest independent set within the union of two.
// Method: their difference is bipartite. Its trees are solved from the leaves inwards, and the rest as a maximum
// closure (Picard).
// Invariants: the result is independent and no lighter than either set, even where the cut is given up.
// Cost: O(n) plus the lists of the difference, and one maximum flow of limited work.
import { type Graph, grown, IntList } from '@anticlique/graph';
import { largestClosure } from '@anticlique/maxflow/internal';
import { MERGE } from './tuning.js';

const PEELED = -1;

/**
 * Finds the heaviest independent set within the union of two. Their difference is bipartite: its trees are solved
 * from the leaves inwards, and what remains by one minimum cut.
 */
export class Merger {
  /** Adjacency entries visited by the last merge. */
  work = 0;
  /** Node → its vertex. The nodes are the vertices that only one set holds. */
  private readonly vertices = new IntList();
  /** Pairs of adjacent nodes, that of the other set first. */
  private readonly conflicts = new IntList();
  private readonly peeled = new IntList();
  /** Vertex → its node, where it has one. */
  private readonly nodeOf: Int32Array;
  /** Node → how many neighbours it has left, or PEELED. */
  private degrees: Int32Array = new Int32Array(0);
  /** Node → the XOR of those neighbours, each plus 1; for a peeled node that is its parent plus 1, or 0. */
  private links: Int32Array = new Int32Array(0);
  /** Node → its weight less what taking it costs its peeled children. */
  private profits: Float64Array = new Float64Array(0);

  /** A cut cannot pause, so it is given up in time for the end of `secondsLeft`. */
  constructor(
    private readonly graph: Graph,
    private readonly secondsLeft = (): number => Infinity,
  ) {
    this.nodeOf = new Int32Array(graph.n);
  }

  /** Overwrites `kept` with the result, which is never lighter than either set. Ties tend to go to `other`. */
  merge(kept: Uint8Array, other: Uint8Array): void {
    this.findNodes(kept, other);
    this.findConflicts(kept);
    this.peelLeaves();
    if (this.peeled.length < this.vertices.length) this.cutCycles(kept, other);
    const { peeled, links, profits } = this;
    const vertices = this.vertices.items;
    while (peeled.length > 0) {
      const node = peeled.pop();
      const v = vertices[node];
      const blocked = links[node] > 0 && kept[vertices[links[node] - 1]] === 1;
      kept[v] = blocked || profits[node] < 0 ? 0 : profits[node] > 0 ? 1 : other[v];
    }
  }

  private findNodes(kept: Uint8Array, other: Uint8Array): void {
    const { vertices, nodeOf } = this;
    const { n } = this.graph;
    this.work = n / 4;
    vertices.clear();
    for (let v = 0; v < n; v++) {
      if (kept[v] === other[v]) continue;
      nodeOf[v] = vertices.length;
      vertices.push(v);
    }
  }

  private findConflicts(kept: Uint8Array): void {
    const { vertices, conflicts, nodeOf } = this;
    const { offsets, targets, weights } = this.graph;
    if (this.degrees.length < vertices.length) {
      this.degrees = grown(this.degrees, vertices.length);
      this.links = grown(this.links, vertices.length);
      this.profits = grown(this.profits, vertices.length);
    }
    const degrees = this.degrees.fill(0, 0, vertices.length);
    const links = this.links.fill(0, 0, vertices.length);
    conflicts.clear();
    for (let node = 0; node < vertices.length; node++) {
      const v = vertices.items[node];
      this.profits[node] = weights[v];
      if (kept[v]) continue;
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        if (!kept[targets[arc]]) continue;
        const rival = nodeOf[targets[arc]];
        conflicts.push(node);
        conflicts.push(rival);
        degrees[node]++;
        degrees[rival]++;
        links[node] ^= rival + 1;
        links[rival] ^= node + 1;
      }
      this.work += offsets[v + 1] - offsets[v] + 12;
    }
  }

  private peelLeaves(): void {
    const { degrees, links, profits, peeled } = this;
    for (let first = 0; first < this.vertices.length; first++) {
      for (let node = first; node >= 0 && (degrees[node] === 0 || degrees[node] === 1);) {
        const parent = links[node] - 1;
        degrees[node] = PEELED;
        peeled.push(node);
        if (parent < 0) break;
        degrees[parent]--;
        links[parent] ^= node + 1;
        profits[parent] -= Math.max(profits[node], 0);
        node = parent;
      }
    }
  }

  /** Decides the nodes that are not peeled. Taking one of `other` requires giving up its neighbours in `kept`. */
  private cutCycles(kept: Uint8Array, other: Uint8Array): void {
    const { degrees, links: itemOf, profits } = this;
    const { items: vertices, length: nodes } = this.vertices;
    const weights = new Float64Array(nodes - this.peeled.length);
    let balance = 0;
    for (let node = 0, item = 0; node < nodes; node++) {
      if (degrees[node] === PEELED) continue;
      itemOf[node] = item;
      balance += weights[item++] = (other[vertices[node]] ? 1 : -1) * Math.max(profits[node], 0);
    }
    const requires = this.conflictsOfItems();
    const taken = requires.length <= 2 * MERGE.maxConflicts ? this.closure(weights, requires) : undefined;
    for (let node = 0; node < nodes; node++) {
      if (degrees[node] === PEELED) continue;
      const v = vertices[node];
      const switches = taken ? taken[itemOf[node]] === 1 : balance >= 0;
      kept[v] = profits[node] < 0 ? 0 : switches ? other[v] : kept[v];
    }
  }

  /** Rewrites `conflicts` to those between nodes that are not peeled, by their item numbers. */
  private conflictsOfItems(): Int32Array {
    const { degrees, links: itemOf, conflicts } = this;
    const { items } = conflicts;
    let length = 0;
    for (let at = 0; at < conflicts.length; at += 2) {
      if (degrees[items[at]] === PEELED || degrees[items[at + 1]] === PEELED) continue;
      items[length++] = itemOf[items[at]];
      items[length++] = itemOf[items[at + 1]];
    }
    return items.subarray(0, length);
  }

  private closure(weights: Float64Array, requires: Int32Array): Uint8Array | undefined {
    const limit = (this.work += MERGE.buildWork * (weights.length + requires.length / 2)) + MERGE.maxCutWork;
    return largestClosure(weights, requires, (work) => (this.work += work) > limit || this.secondsLeft() <= 0);
  }
}
