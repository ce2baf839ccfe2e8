// Problem: the heaviest independent set of a graph, within further rows if there are any, if it outweighs a floor.
// Method: branch-and-cut. The root gets rounds of ever denser cuts while they close the gap. Then a depth-first search
// branches by pseudocosts, fixes vertices by their reduced weights, and rounds each solution to a set.
// Invariants: a node is dropped, and a vertex fixed, only by a safe bound. All rows hold in every node.
// Cost: exponential, with a warm-started linear program a node.
import { type Graph, roughlyDescending } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import type { Forks } from '../lanes/forks.js';
import { TUNING } from '../tuning.js';
import { type Cut, distinct, hashOf, readCuts, writeCuts } from './cut.js';
import { isFractional, type PackingLp, type Solution } from './packing-lp.js';
import { Pseudocosts } from './pseudocosts.js';
import { Level, Separator } from './separator.js';

/** The search that a tree works for. */
export interface Host {
  /** Only heavier sets are of interest. It may rise at any pause. */
  readonly floor: number;
  /** For a search on several lanes, with `raiseFloor`. */
  readonly forks?: Forks;
  /** Rows that a set must keep to besides the graph's edges. */
  readonly constraints?: readonly Cut[];
  /** The mean weight in the best set. */
  vertexWorth(): number;
  raiseFloor?(floor: number): void;
  /** Keeps the set that takes these vertices in turn where they fit, if it is the best. */
  offerInTurn(order: ArrayLike<number>): void;
  /** For constraints: leaves out the vertices that no longer fit beside those taken. False if those do not fit. */
  propagate?(lower: Float64Array, upper: Float64Array): boolean;
}

interface Node {
  readonly parent?: Node;
  /** Infinite in another lane's subtree, whose part of the tree counts where it was offered. */
  readonly depth: number;
  /** What it fixes beyond its parent: v for a vertex that is taken, and ~v for one that is left out. */
  readonly literals: number[];
  /** Its parent's bound until it has its own. */
  bound: number;
  /** The value in the parent of the vertex that was branched on, which is the first literal. */
  readonly value?: number;
}

export class CutTree {
  /** No set outweighs both this and the floor. */
  bound = Infinity;
  /** How many nodes have been solved, the root aside. */
  nodes = 0;
  private readonly separator: Separator;
  private readonly costs: Pseudocosts;
  /** The branches that wait, in step with the forks. */
  private readonly open: Node[] = [];
  private current?: Node;

  constructor(
    private readonly graph: Graph,
    private readonly lp: PackingLp,
    private readonly host: Host,
  ) {
    this.separator = new Separator(graph, lp, host.constraints);
    this.costs = new Pseudocosts(graph.n);
  }

  /** A guess at how many nodes are left, once there is evidence for one. */
  get nodesLeft(): number | undefined {
    const { growth } = this.costs;
    if (growth === undefined) return undefined;
    const sum = (size: (node: Node) => number): number =>
      this.open.reduce((total, node) => total + size(node), this.current ? size(this.current) : 0);
    const byGap = sum(({ bound }) => Math.exp(growth * (bound - this.host.floor - 1)));
    const isFlat = this.open[this.open.length >> 1]?.bound >= this.bound;
    if (!isFlat || this.nodes < TUNING.nodesForShape + this.open.length) return byGap;
    // Where branching leaves the bound as it is, the gap says nothing, but the part of the tree that is still open does.
    const open = sum(({ depth }) => 2 ** -depth);
    return Math.max(byGap, (this.nodes * open) / Math.max(1 - open, 0));
  }

  /** Starts from these rows, which may repeat, and from nearly optimal prices for them. */
  *search(rows: readonly Cut[], prices: ArrayLike<number>): Task {
    const { lp } = this;
    const priceOf = new Map<number, number>();
    rows.forEach((row, r) => priceOf.set(hashOf(row), (priceOf.get(hashOf(row)) ?? 0) + (prices[r] ?? 0)));
    const kept = distinct(rows);
    yield 100 * rows.length;
    yield* lp.waitForTime();
    lp.add(kept);
    yield 20 * lp.entries;
    lp.startFrom(Float64Array.from(kept, (row) => priceOf.get(hashOf(row)) ?? 0));
    yield 500 * kept.length;
    yield* this.cutRoot();
    if (this.bound > this.host.floor) yield* this.explore({ depth: 0, literals: [], bound: this.bound });
    this.bound = -Infinity;
  }

  /** Searches another lane's subtree. The answer is the floor that no set in it exceeds. */
  *solve(message: Float64Array): Task<number[]> {
    const [bound, count] = message;
    if (this.lp.rows.length === 0) this.lp.add(readCuts(message.subarray(2 + count)));
    yield* this.explore({ depth: Infinity, literals: Array.from(message.subarray(2, 2 + count)), bound });
    return [this.host.floor];
  }

  private *cutRoot(): Task {
    const { lp, separator } = this;
    const sparse = yield* this.cutWhilePaying(
      yield* lp.solve({ isRoot: true }),
      Level.cycles,
      TUNING.stalledSparseRounds,
    );
    if (this.bound <= this.host.floor) return;
    const rows = new Set(lp.rows);
    const dense = yield* this.cutWhilePaying(sparse, Level.rounding, TUNING.stalledDenseRounds);
    if (this.hasStalled(sparse.bound, dense.bound)) {
      lp.remove((row) => !rows.has(row));
      separator.pool.clear();
      const kept = new Set(lp.rows);
      separator.pool.add([...rows].filter((row) => !kept.has(row)));
    } else separator.pool.add(lp.remove((_, idle) => idle > 0));
  }

  private *cutWhilePaying(solution: Solution, level: number, patience: number): Task<Solution> {
    for (const bounds = [solution.bound]; ; bounds.push(solution.bound)) {
      yield this.round(solution);
      this.bound = Math.min(this.bound, solution.floor);
      const isNarrow = level === Level.rounding && this.bound - this.host.floor < this.host.vertexWorth();
      const share = isNarrow ? TUNING.stalledNarrowShare : TUNING.stalledShare;
      if (this.bound <= this.host.floor) return solution;
      if (this.hasStalled(bounds.at(-1 - patience) ?? Infinity, solution.bound, share)) return solution;
      const next = yield* this.cut(solution, level);
      if (!next) return solution;
      solution = next;
    }
  }

  private hasStalled(before: number, bound: number, share: number = TUNING.stalledShare): boolean {
    return before - bound <= share * Math.max(bound - this.host.floor - 1, 1e-6);
  }

  /** One round of cuts. Nothing if there are none. */
  private *cut(solution: Solution, level: number): Task<Solution | undefined> {
    const { lp, separator } = this;
    const cuts = yield* separator.separate(solution, level);
    if (cuts.length === 0) return undefined;
    separator.pool.add(lp.remove((_, idle) => idle >= TUNING.idleSolutions));
    lp.add(cuts);
    return yield* lp.solve({ isRoot: !this.current });
  }

  private *explore(top: Node): Task {
    const { open, host } = this;
    const base = open.length;
    for (let node: Node | undefined = top; node;) {
      const branches: [Node, Node] | undefined = yield* this.expand((this.current = node));
      node = this.current = branches?.[1];
      if (branches) {
        open.push(branches[0]);
        host.forks?.fork(() => ({ floor: () => host.floor, describe: () => this.describe(branches[0]) }));
      }
      while (!node && open.length > base) {
        const answer = host.forks && (yield* host.forks.join());
        node = open.pop();
        if (!answer) break;
        host.raiseFloor?.(answer[0]);
        node = undefined;
      }
    }
  }

  /** Returns the branches without and with a vertex, unless the node is settled. */
  private *expand(node: Node): Task<[Node, Node] | undefined> {
    const { lp, host } = this;
    if (node.bound < host.floor + 1 || !this.enter(node)) return undefined;
    let solution = yield* lp.solve();
    this.nodes++;
    if (node.value !== undefined) {
      const [literal] = node.literals;
      this.costs.record(
        literal < 0 ? ~literal : literal,
        node.value,
        Number(literal >= 0),
        node.bound - solution.bound,
      );
    }
    // A whole solution may be no independent set, and then there is a cut for certain.
    for (let round = 0; solution.floor > host.floor; round++) {
      if (round > 0 && solution.x.some(isFractional)) break;
      const next = yield* this.cut(solution, Level.cliques);
      if (!next) break;
      solution = next;
    }
    if (solution.floor > host.floor) yield this.round(solution);
    if (solution.floor <= host.floor) return undefined;
    node.bound = solution.bound;
    if (!this.fixByReducedWeights(node, solution)) return undefined;
    const v = this.choose(solution.x);
    if (v < 0) return void host.offerInTurn(roughlyDescending(lp.lower));
    const branch = (literal: number): Node => ({
      parent: node,
      depth: node.depth + 1,
      literals: [literal],
      bound: node.bound,
      value: solution.x[v],
    });
    return [branch(~v), branch(v)];
  }

  /** Sets the ranges to the node's. False if it holds no set. */
  private enter(node: Node): boolean {
    this.lp.lower.fill(0);
    this.lp.upper.fill(1);
    return this.fixAll(literalsOf(node));
  }

  private fixAll(literals: number[]): boolean {
    return (
      literals.every((literal) => this.fix(literal)) && this.host.propagate?.(this.lp.lower, this.lp.upper) !== false
    );
  }

  private fix(literal: number): boolean {
    const { lower, upper } = this.lp;
    if (literal < 0) return (upper[~literal] = 0) === lower[~literal];
    const { offsets, targets } = this.graph;
    for (let arc = offsets[literal]; arc < offsets[literal + 1]; arc++) upper[targets[arc]] = 0;
    return (lower[literal] = 1) === upper[literal];
  }

  /** Fixes the vertices that no better set can have the other way. False if no set is left. */
  private fixByReducedWeights(node: Node, { bound, reduced }: Solution): boolean {
    const { lower, upper } = this.lp;
    const first = node.literals.length;
    const needed = this.host.floor + 1;
    for (let v = 0; v < reduced.length; v++) {
      if (lower[v] < upper[v] && bound - Math.abs(reduced[v]) < needed) node.literals.push(reduced[v] > 0 ? v : ~v);
    }
    return this.fixAll(node.literals.slice(first));
  }

  /** The vertex to branch on, or -1 if all are fixed. */
  private choose(x: Float64Array): number {
    const { lower, upper } = this.lp;
    let best = -1;
    let bestScore = -Infinity;
    for (let v = 0; v < x.length; v++) {
      if (lower[v] === upper[v]) continue;
      // Only rounding errors keep a whole solution's node open.
      const score = isFractional(x[v]) ? this.costs.score(v, x[v]) : x[v] - 2;
      if (!(score <= bestScore)) [best, bestScore] = [v, score];
    }
    return best;
  }

  /** Offers the set that takes vertices greedily by their values. Returns its work. */
  private round({ x }: Solution): number {
    const { graph } = this;
    this.host.offerInTurn(roughlyDescending(x.map((value) => Math.max(value, 0))));
    return 20 * graph.n + graph.m / 4;
  }

  private describe(node: Node): number[] {
    const literals = literalsOf(node);
    const message = [node.bound, literals.length].concat(literals);
    writeCuts(this.lp.rows, message);
    return message;
  }
}

function literalsOf(last: Node): number[] {
  const lists: number[][] = [];
  for (let node: Node | undefined = last; node; node = node.parent) lists.push(node.literals);
  return lists.reverse().flat();
}
