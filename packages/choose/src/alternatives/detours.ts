import { Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import type { Run } from '../once/run.js';
import { NeighborhoodSearch } from '../search/neighborhood-search.js';
import { type ConflictGraph, OPEN, REQUIRED } from '../state/conflict-graph.js';
import type { Selection } from '../state/selection.js';
import { DETOUR_DRAWS, DETOURS } from '../tuning.js';
import type { Candidate, Shortlist } from './shortlist.js';

/**
 * Finds good maximal sets that differ from the picked ones, where proving the next best would take too long.
 *
 * Method: start from a picked set, require a vertex that it lacks, and improve the neighbourhood. Require more until
 * the set is far enough from all that are picked. Vertices that lose little are tried first.
 */
export class Detours {
  private readonly graph: ConflictGraph;
  private readonly search: NeighborhoodSearch;
  private readonly random: Random;
  private readonly firstWeight: number;

  constructor(
    /** Its last commit is the first set. */
    private readonly selection: Selection,
    private readonly shortlist: Shortlist,
    first: number[],
    seed?: number,
  ) {
    this.graph = selection.graph;
    this.selection.addInTurn(first);
    this.selection.commit();
    this.firstWeight = shortlist.picked[0].weight;
    this.search = new NeighborhoodSearch(this.selection, seed);
    this.random = new Random(seed);
  }

  /** Offers candidates to the shortlist. It goes on past the run's share while there is none, but not past the call. */
  *explore(run: Run): Task {
    const { shortlist, selection } = this;
    const { picked } = shortlist;
    const newest = picked[picked.length - 1];
    const entrants = this.entrantsOf(newest);
    yield this.graph.n;
    for (let i = 0; i < Math.min(entrants.length, DETOURS) + picked.length - 1; i++) {
      if (shortlist.best ? run.isOver : run.budget.exhausted && i > 0) return;
      // Last, one detour from each earlier set, whose own candidates may all be too close to a later one.
      const base = picked[i - Math.min(entrants.length, DETOURS)] ?? newest;
      selection.rollback();
      selection.flipAll(base.flips);
      yield* this.detour(base === newest ? entrants[i] : -1, entrants, run);
    }
  }

  private *detour(first: number, entrants: number[], run: Run): Task {
    const { graph, selection, search, shortlist } = this;
    const required: number[] = [];
    let refusals = 0;
    for (let v = first >= 0 ? first : this.draw(entrants); v >= 0; v = this.draw(entrants)) {
      if (!this.tryToForce(v)) {
        if (++refusals < DETOUR_DRAWS) continue;
        break;
      }
      graph.status[v] = REQUIRED;
      required.push(v);
      search.repair(run.budget);
      const flips = selection.changes();
      yield flips.length;
      if (shortlist.findClose(flips)) {
        if (required.length >= DETOUR_DRAWS && run.budget.exhausted) break;
        continue;
      }
      const gains = flips.map((u) => (selection.chosen[u] ? graph.weights[u] : -graph.weights[u]));
      shortlist.offer({ flips, weight: gains.reduce((sum, gain) => sum + gain, this.firstWeight) });
      break;
    }
    for (const v of required) graph.status[v] = OPEN;
  }

  private tryToForce(v: number): boolean {
    try {
      this.search.force(v);
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  /** A random vertex that nothing required seems to keep out, most often a cheap one; -1 if it finds none. */
  private draw(entrants: number[]): number {
    const { selection, graph } = this;
    for (let i = 0; i < DETOUR_DRAWS && entrants.length > 0; i++) {
      const reach = ((i + 1) / DETOUR_DRAWS) ** 3;
      const v = entrants[Math.floor(entrants.length * reach * this.random.float())];
      if (selection.chosen[v]) continue;
      if (selection.obstaclesOf(v, 'first').every(({ blockers }) => blockers.some((u) => graph.isOpen(u)))) return v;
    }
    return -1;
  }

  /** The vertices that a set lacks, by the weight that their entry loses at first. */
  private entrantsOf({ flips }: Candidate): number[] {
    const { graph, selection } = this;
    selection.rollback();
    selection.flipAll(flips);
    const entrants = Array.from(graph.weights.keys()).filter(
      (v) => !selection.chosen[v] && graph.mates.leaderOf(v) === v && graph.isOpen(v),
    );
    const losses = graph.weights.map((weight) => -weight);
    const countedBy = new Int32Array(graph.n).fill(-1);
    for (const v of selection.vertices()) {
      const charge = (u: number): void => {
        if (countedBy[u] !== v) losses[u] += graph.weights[v];
        countedBy[u] = v;
      };
      graph.neighbors.view(v).forEach(charge);
      // Whom an entrant would displace from a shared capacity is not known yet.
      for (const use of graph.usesOf(v)) {
        if (use.resource.isExclusive) for (const { item } of use.resource.users.search(use)) charge(item);
      }
    }
    return entrants.sort((u, v) => losses[u] - losses[v]);
  }
}
