// Problem: prove an optimum by linear programming, and pay for HiGHS only where that is likely to succeed.
// Method: the first-order cover bound runs first. It is cheap, shows how tight the linear program is, and leaves nearly
// the rows that it needs. If the gap is narrow and the root fits into the time left, branch-and-cut takes over.
// Invariants: the bound holds at every pause. If HiGHS cannot load or fails, the cover's bound remains.
// Cost: that of the cover; then about the rows times their entries for the root, and exponential in the gap.
import { type Graph, makeMaximal } from '@anticlique/graph';
import { acquireHighs, type Highs, highsFailure } from '@anticlique/lp';
import { type Budget, hasWebAssembly, type Task } from '@anticlique/runtime';
import { CliqueCoverBound } from '../cover/clique-cover-bound.js';
import { Forks } from '../lanes/forks.js';
import type { JobBoard } from '../lanes/job-board.js';
import { Stepwise } from '../stepwise.js';
import { TUNING } from '../tuning.js';
import type { Cut } from './cut.js';
import { CutTree, type Host } from './cut-tree.js';
import { PackingLp, type Stakes } from './packing-lp.js';

export interface CutOptions {
  seed?: number;
  /** Sets of vertices that are said to be cliques. */
  groups?: () => Int32Array[];
  warn?: (message: string) => void;
  board?: JobBoard;
}

/** Of several lanes one leads, and the others take its subtrees. */
export class CutSearch extends Stepwise implements Host, Stakes {
  protected override readonly method: string = 'branch-cut';
  readonly forks: Forks;
  private cover?: CliqueCoverBound;
  private lp?: PackingLp;
  private tree?: CutTree;
  /** The weight of a set that another lane has found. */
  private known = 0;
  private isFollower = false;
  /** The work at which the root was done. */
  private treeStart = 0;
  private estimate = 1;
  private worth = { at: 0, mean: 1 };

  constructor(
    graph: Graph,
    private readonly options: CutOptions = {},
  ) {
    super(graph);
    this.forks = new Forks(options.board, {
      solve: (message, floor) => this.solve(message, floor()),
      waitUntil: (isReady) => this.waitUntil(isReady),
    });
  }

  get floor(): number {
    return Math.max(this.weight, this.known);
  }

  get secondsLeft(): number {
    return this.budget.remaining.seconds;
  }

  /** A rough guess at the work of the whole search. */
  get forecast(): number {
    return this.isFollower ? this.options.board?.forecast || 1 : this.estimate;
  }

  get promising(): boolean {
    return this.forecast < TUNING.horizon;
  }

  raiseFloor(floor: number): void {
    this.known = Math.max(this.known, floor);
  }

  offerInTurn(order: ArrayLike<number>): void {
    const set = new Uint8Array(this.graph.n);
    makeMaximal(this.graph, set, order);
    this.offer(set);
  }

  override dispose(): void {
    super.dispose();
    this.lp?.release();
  }

  protected override advance(budget: Budget): void {
    super.advance(budget);
    if (this.isFollower) return;
    if (this.tree) this.tighten(Math.max(this.tree.bound, this.known));
    if (!this.tree?.nodes) this.treeStart = this.spent;
    this.estimate = this.ended || (this.waiting && !this.tree) ? Infinity : this.spent + this.workLeft();
    if (this.options.board) this.options.board.forecast = this.estimate;
  }

  protected *search(): Task {
    const { board, warn } = this.options;
    this.isFollower = board?.claim() === false;
    try {
      yield* this.isFollower ? this.follow() : this.lead();
    } catch (error) {
      warn?.(`HiGHS failed, so a proof may take longer: ${String(error)}`);
    }
  }

  private *lead(): Task {
    const cover = (this.cover = new CliqueCoverBound(this.graph, { seed: this.options.seed }));
    const isStalled = (): boolean =>
      cover.recentFall(TUNING.stalledRounds) < TUNING.stalledShare * (this.bound - this.floor + this.vertexWorth());
    yield* this.descend(cover, () => isStalled() && this.isWorthLoading());
    yield* this.waitUntil(() => this.isWorthLoading());
    // It idles for what is left of that work, so that a faster method is not held up by the loading.
    while (this.spent + this.budget.spent < TUNING.workBeforeLoading) yield TUNING.stepWork;
    const tree = yield* this.plant();
    if (!tree) return yield* this.descend(cover, () => false);
    const groups = yield* this.checkedGroups();
    yield* tree.search([...rowsOf(cover), ...groups], cover.family.prices.subarray(0, cover.family.count));
  }

  private *follow(): Task {
    yield* this.waitUntil(() => this.options.board?.hasOffers === true);
    if (yield* this.plant()) yield* this.forks.help();
  }

  private solve(message: Float64Array, floor: number): Task<number[]> {
    this.raiseFloor(floor);
    return (this.tree as CutTree).solve(message);
  }

  private *descend(cover: CliqueCoverBound, isEnough: () => boolean): Task {
    for (; !cover.converged && !isEnough(); yield 1) {
      cover.run(this.budget.slice(TUNING.stepWork));
      this.tighten(cover.bound, 'clique-cover');
    }
  }

  private *plant(): Task<CutTree | undefined> {
    const highs = hasWebAssembly() ? yield* this.acquire() : undefined;
    const failure = highsFailure();
    if (failure) this.options.warn?.(`HiGHS did not load, so a proof may take longer: ${failure}`);
    if (!highs) return undefined;
    this.lp = new PackingLp(highs, this.graph.weights, this);
    return (this.tree = new CutTree(this.graph, this.lp, this));
  }

  /** The driver awaits the loading only once the slice under way has ended, so this ends it, loaded or not. */
  private *acquire(): Task<Highs | undefined> {
    for (let attempt = 0; attempt < TUNING.loadingAttempts; attempt++) {
      const acquiring = acquireHighs(this.budget);
      let step = acquiring.next();
      for (; !step.done; step = acquiring.next()) {
        this.rest();
        yield TUNING.loadingWork;
      }
      if (step.value || highsFailure() || !this.budget.canWait) return step.value;
    }
    return undefined;
  }

  /** A row that is no clique would make the bound false. */
  private *checkedGroups(): Task<Cut[]> {
    const { graph } = this;
    const rows: Cut[] = [];
    for (const columns of this.options.groups?.() ?? []) {
      let isClique = columns.length > 1;
      for (let i = 1; i < columns.length && isClique; i++) {
        for (let j = 0; j < i; j++) isClique &&= graph.hasEdge(columns[i], columns[j]);
        yield 4 * i;
      }
      if (isClique) rows.push({ columns, limit: 1 });
    }
    return rows;
  }

  private isWorthLoading(): boolean {
    return this.bound <= (1 + TUNING.widestGap) * this.floor + this.vertexWorth() && this.rootFits();
  }

  private rootFits(): boolean {
    return this.rootWork(1) < Math.min(this.budget.planned.left, TUNING.horizon);
  }

  /** About an iteration for each row, of the cost of a pass. The first rounds may have only a part of the rows yet. */
  private rootWork(growth: number = this.isEarly() ? TUNING.rowGrowth : 1): number {
    const { cover, graph } = this;
    const pass = graph.n + Math.max(cover?.family.members.length ?? 0, graph.n);
    return TUNING.workBeforeLoading + TUNING.rootWork * growth * (cover?.family.count ?? 0) * pass;
  }

  private isEarly(): boolean {
    return (this.cover?.rounds ?? 0) < TUNING.cliqueRounds / 2;
  }

  /** A gap of a few of these takes few branchings. */
  vertexWorth(): number {
    const { set } = this;
    if (this.worth.at !== this.weight) {
      this.worth = { at: this.weight, mean: this.weight / set.reduce((size, chosen) => size + chosen, 0) };
    }
    return this.worth.mean;
  }

  private workLeft(): number {
    const { cover, tree } = this;
    const nodesLeft = tree?.nodesLeft;
    if (tree && nodesLeft !== undefined) return (nodesLeft * (this.spent - this.treeStart)) / tree.nodes;
    if (!tree && !this.rootFits()) return Infinity;
    const root = this.rootWork();
    // The first rounds say little, unless they leave the bound at twice the best set.
    if (!cover || (this.isEarly() && (cover.rounds < 2 || this.bound < 2 * this.floor))) return root;
    // A descent that is under way is expected to gain twice as much again as in its last rounds.
    const isFalling = !tree && !cover.converged && this.bound <= (1 + 2 * TUNING.widestGap) * this.floor;
    const gap = this.bound - this.floor - (isFalling ? 2 * cover.recentFall(TUNING.stalledRounds) : 0);
    return root * TUNING.growthPerGap ** Math.max(gap / this.vertexWorth(), 0);
  }
}

function rowsOf({ family }: CliqueCoverBound): Cut[] {
  const { starts, limits, members } = family;
  return Array.from({ length: family.count }, (_, row) => ({
    columns: members.items.slice(starts[row], starts[row + 1]),
    limit: limits[row],
  }));
}
