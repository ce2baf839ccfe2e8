// Problem: maximum independent set on large sparse graphs, heuristically.
// Method: OnlineMIS of Dahlum et al.
// Invariants: a fixed vertex stays in the set; a cut one enters only if that alone gains.
// Cost: that of `arw`.
import { IntList } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { ArwStrategy } from './arw.js';
import { cutHubs } from './cutting.js';
import { STEP_WORK, SteppedSearch } from './stepped-search.js';
import { ACTIVE, CUT, DECIDED } from './swap-descent.js';
import { SwapWalk } from './swap-walk.js';

/** `online-mis`: `arw` without the hubs, which fixes simplicial vertices of degree up to two as it meets them. */
export class OnlineMisSearch extends SteppedSearch {
  private readonly walk = new SwapWalk(this.solution, this.random);
  private readonly arw = new ArwStrategy(this.walk);
  private readonly standing = this.walk.descent.standing;
  /** The vertices that were put in the set for good. */
  private readonly fixed = new IntList();
  private cutting: Task | undefined = cutHubs(this.graph, this.standing, this.random);
  private hasCut = false;

  protected *improve(offered: boolean): Task {
    const { solution, standing, fixed } = this;
    // An offer may have interrupted the cutting, which then goes on where it was.
    if (this.cutting) {
      for (let step = this.cutting.next(); !step.done; step = this.cutting.next()) yield step.value;
      this.hasCut = standing.includes(CUT);
      this.cutting = undefined;
    }
    if (!offered) this.walk.clearIfUnweighted();
    for (const v of fixed.view()) if (!solution.chosen[v]) solution.force(v);
    yield* this.search();
    if (this.hasCut) {
      // Everything is decided, but on a graph that lacked the hubs: decide again with them.
      standing.fill(ACTIVE);
      fixed.clear();
      this.hasCut = false;
      yield* this.search();
    }
    this.bound = solution.weight;
  }

  /** Ends when no vertex is active. */
  private *search(): Task {
    const { walk, solution, arw } = this;
    for (let v = 0; v < this.graph.n; v++) {
      this.reduce(v);
      if (++solution.work > STEP_WORK) yield solution.takeWork();
    }
    walk.focus();
    yield* walk.fill();
    yield* walk.descend();
    yield* walk.iterate({
      perturb: () => arw.perturb(),
      settle: (before) => {
        arw.settle(before);
        const { chosen } = solution;
        for (let i = 0; i < solution.logLength; i++) if (chosen[solution.log[i]]) this.reduce(solution.log[i]);
        // Moves never reach a vertex that has lost all its rivals, so one more is reviewed at random.
        const other = this.random.int(chosen.length);
        if (chosen[other]) this.reduce(other);
      },
    });
  }

  /** Fixes `v` if its active neighbours are at most two, adjacent, and no heavier. */
  private reduce(v: number): void {
    const { graph, standing, solution } = this;
    if (standing[v] !== ACTIVE) return;
    const { offsets, targets, weights } = graph;
    let first = -1;
    let count = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      solution.work++;
      if (standing[u] !== ACTIVE) continue;
      if (++count > 2 || weights[u] > weights[v] || (count === 2 && !graph.hasEdge(first, u))) return;
      first = u;
    }
    if (!solution.chosen[v]) solution.force(v);
    this.fixed.push(v);
    standing[v] = DECIDED;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) standing[targets[arc]] = DECIDED;
  }
}
