import type { Demands } from '../model/demands.js';
import type { NeighborhoodSearch } from '../search/neighborhood-search.js';
import { type ConflictGraph, FORBIDDEN, OPEN, REQUIRED } from '../state/conflict-graph.js';
import type { Selection } from '../state/selection.js';

/**
 * Edits a graph under a selection. Each edit keeps the selection valid, and wakes the search only if it can make
 * another selection the better one. An edit that the required vertices rule out throws, and changes nothing.
 */
export class Editor {
  private readonly graph: ConflictGraph;
  private readonly freeVertices: number[] = [];

  constructor(
    private readonly selection: Selection,
    private readonly search: NeighborhoodSearch,
  ) {
    this.graph = selection.graph;
    // Otherwise the very first new vertex would copy every array.
    this.graph.reserve(this.graph.n + 1);
    search.reserve();
  }

  addVertex(weight: number, demands: Demands): number {
    const v = this.freeVertices.pop() ?? this.graph.addVertex();
    this.search.reserve();
    this.graph.weights[v] = weight;
    this.graph.status[v] = OPEN;
    this.graph.addDemands(demands, v);
    this.search.wake(v);
    return v;
  }

  /** It stays as a forbidden vertex without conflicts until it is recycled. Its mates stay together. */
  removeVertex(v: number): void {
    const { graph } = this;
    const { neighbors } = graph;
    const [mate] = graph.mates.leave(v);
    graph.status[v] = FORBIDDEN;
    this.search.retire(v);
    for (const u of neighbors.view(v)) neighbors.delete(u, v);
    neighbors.size[v] = this.selection.tightness[v] = 0;
    graph.removeUses(v);
    if (mate !== undefined) this.reconsider(mate);
  }

  recycle(v: number): void {
    this.freeVertices.push(v);
  }

  addEdge(u: number, v: number): void {
    const { graph } = this;
    const { chosen, tightness } = this.selection;
    if (graph.hasEdge(u, v)) return;
    if (chosen[u] && chosen[v]) {
      if (graph.isRequired(u) && graph.isRequired(v))
        throw this.selection.overfullError(v, { blockers: [u] }, 'required');
      // The search may turn this round.
      const keepsFirst = graph.isRequired(u) || (!graph.isRequired(v) && graph.weightOf(u) >= graph.weightOf(v));
      this.search.drop(keepsFirst ? v : u);
    }
    graph.neighbors.push(u, v);
    graph.neighbors.push(v, u);
    tightness[u] += chosen[v];
    tightness[v] += chosen[u];
  }

  removeEdge(u: number, v: number): boolean {
    const { neighbors } = this.graph;
    const { chosen, tightness } = this.selection;
    if (!this.graph.hasEdge(u, v)) return false;
    neighbors.delete(u, v);
    neighbors.delete(v, u);
    tightness[u] -= chosen[v];
    tightness[v] -= chosen[u];
    if (!chosen[u]) this.search.wake(u);
    if (!chosen[v]) this.search.wake(v, !chosen[u]);
    return true;
  }

  /** Makes vertices take amounts of a row for good. */
  join(row: number, amounts: Map<number, number>): void {
    const { graph } = this;
    const vertices = [...amounts.keys()];
    this.restrict(
      vertices,
      () => amounts.forEach((amount, v) => graph.addUse(v, row, amount)),
      () => vertices.forEach((v) => graph.removeUses(v, ({ resource }) => resource.number === row)),
    );
  }

  /** Makes vertices go together. */
  bundle(vertices: number[]): void {
    const { graph } = this;
    const { mates, status } = graph;
    const bundles = vertices.map((v) => [...mates.of(v)]);
    const all = bundles.flat();
    const [required, forbidden] = [REQUIRED, FORBIDDEN].map((wanted) => all.find((v) => status[v] === wanted));
    if (required !== undefined && forbidden !== undefined) throw this.selection.bannedError(required, forbidden);
    this.restrict(
      vertices,
      () => mates.join(vertices),
      () => {
        for (const v of all) mates.leave(v);
        for (const bundle of bundles) mates.join(bundle);
      },
    );
    if (vertices.length > 0) this.reconsider(vertices[0]);
  }

  setWeight(v: number, weight: number): void {
    const { graph } = this;
    const before = graph.weights[v];
    graph.weights[v] = weight;
    if (graph.isRequired(v)) return;
    if (!graph.isOpen(v)) this.search.retire(v);
    else if (this.selection.chosen[v] ? weight < before : weight > before) this.search.wake(v);
  }

  setStatus(v: number, status: number): void {
    const { graph } = this;
    if (status === graph.status[v]) return;
    const opposed = graph.mates.of(v).find((u) => u !== v && graph.status[u] !== OPEN && graph.status[u] !== status);
    if (status !== OPEN && opposed !== undefined) {
      throw status === REQUIRED ? this.selection.bannedError(v, opposed) : this.selection.bannedError(opposed, v);
    }
    if (status === REQUIRED) this.search.force(v);
    graph.status[v] = status;
    this.reconsider(v);
  }

  /** For a bundle that may have become open, or ceased to be. */
  private reconsider(v: number): void {
    if (this.graph.isOpen(v)) this.search.wake(v);
    else if (!this.graph.isRequired(v)) this.search.retire(v);
  }

  /** Takes vertices out, makes a change that restricts them, and puts back those that still fit. */
  private restrict(vertices: number[], change: () => void, undo: () => void): void {
    const { selection, graph, search } = this;
    const { chosen } = selection;
    const out = vertices.filter((v) => chosen[v] && (selection.flip(v), true));
    change();
    const evicted: number[] = [];
    const forced: number[] = [];
    try {
      for (const v of out) {
        if (!graph.isRequired(v) || chosen[v]) continue;
        for (const u of selection.force(v)) evicted.push(u);
        forced.push(v);
      }
    } catch (error) {
      for (const v of forced) selection.flip(v);
      undo();
      for (const v of [...evicted, ...out]) selection.flip(v);
      throw error;
    }
    selection.addInTurn(out.sort((u, v) => graph.weightOf(v) - graph.weightOf(u)));
    graph.countMates(vertices);
    const dropped = [...evicted, ...out].filter((v) => !chosen[v]);
    for (const v of dropped) search.noteDropped(v, dropped.length);
  }
}
