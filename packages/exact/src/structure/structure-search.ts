import { eliminateByFill, Elimination } from '@anticlique/graph/internal';
import { solveBipartite } from '@anticlique/reductions/internal';
import type { Task } from '@anticlique/runtime';
import { Stepwise } from '../stepwise.js';
import { TUNING } from '../tuning.js';
import { solveChordal } from './chordal.js';
import { solveByElimination, WIDEST } from './dynamic-program.js';
import { eliminateByFrontier } from './frontier.js';

/** Solves a connected graph outright if it is bipartite, chordal or narrow, and otherwise ends without a bound. */
export class StructureSearch extends Stepwise {
  protected override readonly method: string = 'structure';
  /** The work that the step under way has left. A test or a flow is expected to go on as long again. */
  private workLeft = (): number => this.spent;

  get forecast(): number {
    return this.ended ? Infinity : 1 + this.spent + this.workLeft();
  }

  get promising(): boolean {
    return this.forecast < TUNING.horizon;
  }

  protected *search(): Task {
    const { graph } = this;
    const set = (yield* solveBipartite(graph)) ?? (yield* solveChordal(graph)) ?? (yield* this.solveNarrow());
    if (!set) return;
    this.offer(set);
    this.tighten(this.weight);
  }

  /** A path is far quicker to find than a tree, so that is sought only if the path is dear. */
  private *solveNarrow(): Task<Uint8Array | undefined> {
    const { graph } = this;
    const path = yield* eliminateByFrontier(graph, WIDEST);
    const set = path && (yield* this.solveAlong(path, TUNING.pathWorkPerVertex * graph.n));
    if (set) return set;
    if (!path && this.budget.planned.left < TUNING.treeWorkPerVertex * graph.n) return undefined;
    const tree = new Elimination();
    // In a wide graph the scopes keep growing, so each one more doubles the guess.
    this.workLeft = () => (graph.n - tree.order.length) * 2 ** tree.width;
    const plan = (yield* eliminateByFill(graph, (path?.width ?? WIDEST + 1) - 1, tree)) ? tree : path;
    return plan && (yield* this.solveAlong(plan, Infinity));
  }

  private solveAlong(plan: Elimination, mostWork: number): Task<Uint8Array | undefined> {
    let left = 0;
    this.workLeft = () => left;
    return solveByElimination(this.graph, plan, (done, work) => {
      left = (work * (this.graph.n - done)) / done;
      return work + left < mostWork;
    });
  }
}
