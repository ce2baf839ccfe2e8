import { type Graph, Random, toVertices } from '@anticlique/graph';
import { resolveRules } from '@anticlique/reductions';
import type { Budget, Task } from '@anticlique/runtime';
import { fitsMatrix } from '../bitset/matrix-search.js';
import { Forks } from '../lanes/forks.js';
import type { JobBoard } from '../lanes/job-board.js';
import { Stepwise } from '../stepwise.js';
import { TUNING } from '../tuning.js';
import { Backoff } from './bounds.js';
import { readGraph } from './graph-message.js';
import type { Branching } from './strategies.js';
import { type Setting, Tree } from './tree.js';

export interface TreeOptions {
  rules: readonly string[];
  branching: Branching;
  seed: number;
  leafSize?: number;
  board?: JobBoard;
}

/** A branch-and-reduce tree as a search. Of several lanes one leads it, and the others take its subtrees. */
export class TreeSearch extends Stepwise {
  protected override readonly method: string = 'branch-reduce';
  private readonly setting: Setting;
  private readonly board?: JobBoard;
  private tree?: Tree;

  constructor(graph: Graph, { rules, branching, seed, leafSize = 0, board }: TreeOptions) {
    super(graph);
    this.board = board;
    this.setting = {
      rules: resolveRules(rules),
      branching,
      leafSize: leafSize > 0 && fitsMatrix(leafSize) ? leafSize : 0,
      random: new Random(seed),
      lp: new Backoff(),
      cycles: new Backoff(),
      budget: () => this.budget,
      forks: new Forks(board, {
        solve: (message, floor) => this.solve(readGraph(message), floor),
        waitUntil: (isReady) => this.waitUntil(isReady),
      }),
    };
  }

  /** A rough guess at the work of the whole search. */
  get forecast(): number {
    const { tree, board } = this;
    const seen = tree ? (1 + this.spent) * TUNING.treeGrowth ** tree.levelsLeft : (board?.forecast ?? 0);
    const { n, m } = this.graph;
    return Math.max(seen, (n + 2 * m) * TUNING.treeGrowthPerVertex ** n);
  }

  get promising(): boolean {
    return this.forecast < TUNING.horizon;
  }

  protected *search(): Task {
    const { board, setting } = this;
    if (board && !board.claim()) return yield* setting.forks.help();
    this.tree = yield* Tree.start(this.graph, () => this.weight, setting);
    yield* this.tree.search();
  }

  protected override advance(budget: Budget): void {
    super.advance(budget);
    const { tree, board } = this;
    if (!tree) return;
    if (tree.found && tree.floor > this.weight) this.offer(tree.found);
    this.tighten(tree.bound);
    if (board) board.forecast = this.forecast;
  }

  /** The answer is empty if no set beats the floor, and otherwise 1 and then the vertices of the heaviest. */
  private *solve(graph: Graph, floor: () => number): Task<number[]> {
    const tree = yield* Tree.start(graph, floor, this.setting);
    yield* tree.search();
    return tree.found ? [1, ...toVertices(tree.found)] : [];
  }
}
