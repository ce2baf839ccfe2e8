// Problem: the heaviest independent set of a graph, if it outweighs a floor.
// Method: branch-and-reduce (Akiba and Iwata; for weights, Lamm and others), with mirrors, packing constraints and
// components. The excluding branch goes first, and the including one may go to another lane.
// Invariants: every set that is not in an open subtree weighs no more than the floor, or has an equal in one.
// Cost: exponential. A node takes a copy of its graph; the stack is explicit, and only components nest.
import {
  type Components,
  connectedComponents,
  type Graph,
  hasEqualWeights,
  inducedSubgraph,
  type Random,
  SubgraphExtractor,
  toIndicator,
  weightOf,
} from '@anticlique/graph';
import { type Checkpoint, lpBound, Reducer, type Rule } from '@anticlique/reductions';
import type { Budget, Task } from '@anticlique/runtime';
import { searchConflicts } from '../bitset/bitset-search.js';
import { type Backoff, cliquePrices, cycleCoverBound } from './bounds.js';
import { mirrorsOf } from './mirrors.js';
import { Packing } from './packing.js';
import { type Branching, createStrategy, type Strategy } from './strategies.js';
import type { Forks, Subtree } from '../lanes/forks.js';
import { writeGraph } from './graph-message.js';

/** What a tree shares with the trees of its components. */
export interface Setting {
  readonly rules: readonly Rule[];
  readonly branching: Branching;
  /** Graphs of up to this size go to the bitset search. */
  readonly leafSize: number;
  readonly random: Random;
  readonly lp: Backoff;
  readonly cycles: Backoff;
  /** The budget of the `run` under way. */
  readonly budget: () => Budget;
  readonly forks: Forks;
}

/** A node whose excluding branch is being searched, or, once `included`, its including one. */
interface Frame {
  readonly vertex: number;
  readonly checkpoint: Checkpoint;
  readonly constraints: number;
  readonly bound: number;
  included: boolean;
  /** For another lane's answer: vertex of the including branch's graph → its id. */
  ids?: Int32Array;
}

interface Snapshot {
  readonly graph: Graph;
  readonly vertices: Int32Array;
}

/**
 * One branch-and-reduce tree, on an explicit stack. Only components start trees of their own, and each has at most
 * half the vertices of the graph that it left, so the nesting stays shallow.
 */
export class Tree {
  /** The last set that beat the floor. */
  found: Uint8Array | undefined;
  /** How many levels lie above the largest subtree that is done; until there is one, the depth reached. */
  levelsLeft = 0;
  private hasBacktracked = false;
  private foundWeight = -Infinity;
  private readonly packing: Packing;
  private readonly strategy: Strategy;
  private readonly frames: Frame[] = [];
  /** A limit on the subtree of the current node. */
  private nodeBound = Infinity;

  private constructor(
    private readonly reducer: Reducer,
    private readonly givenFloor: () => number,
    private readonly setting: Setting,
  ) {
    this.packing = new Packing(reducer);
    this.strategy = createStrategy(setting.branching);
  }

  static *start(graph: Graph, floor: () => number, setting: Setting): Task<Tree> {
    return new Tree(yield* Reducer.start(graph, setting.rules), floor, setting);
  }

  /** Only heavier sets are of interest. It may rise at any time. */
  get floor(): number {
    return Math.max(this.givenFloor(), this.foundWeight);
  }

  /** No set outweighs both this and the floor. */
  get bound(): number {
    return this.frames.find((frame) => !frame.included)?.bound ?? this.nodeBound;
  }

  *search(): Task {
    yield 5000 + 20 * this.reducer.graph.n + 8 * this.reducer.graph.m;
    do {
      for (let node = yield* this.expand(); node; node = yield* this.expand()) this.branch(node);
    } while (yield* this.backtrack());
    this.nodeBound = -Infinity;
  }

  /** Reduces and bounds the current node. Returns its graph, connected, unless that settles the node. */
  private *expand(): Task<Snapshot | undefined> {
    const { reducer, setting } = this;
    while (yield* this.reduce()) {
      const node = reducer.graph.snapshot();
      const { graph } = node;
      if (reducer.offset > this.floor) this.record([]);
      if (graph.n === 0) break;
      const prices = yield* cliquePrices(graph);
      yield 3000 + reducer.graph.size + 30 * graph.n + 14 * graph.m;
      if (this.isCutOff(prices.reduce((sum, price) => sum + price)) || this.isCutOffByFlows(graph)) break;
      const components = connectedComponents(graph);
      if (components.count > 1) {
        if (!(yield* this.solveSmallComponents(node, components, prices))) break;
      } else if (graph.n > setting.leafSize) return node;
      else {
        const set = yield* solveLeaf(graph, this.floor - reducer.offset, setting);
        if (set) this.record(node.vertices.filter((_, v) => set[v]));
        break;
      }
    }
    return undefined;
  }

  /** Runs rules and constraints until none applies. False if a constraint is violated. */
  private *reduce(): Task<boolean> {
    for (;;) {
      while (!this.reducer.run(this.setting.budget())) yield 0;
      const outcome = this.packing.propagate();
      if (outcome !== 'changed') return outcome === 'stable';
    }
  }

  private isCutOff(bound: number): boolean {
    this.nodeBound = Math.min(this.nodeBound, this.reducer.offset + bound);
    return this.nodeBound <= this.floor;
  }

  private isCutOffByFlows(graph: Graph): boolean {
    const { lp, cycles } = this.setting;
    const budget = this.setting.budget();
    const attempt = (backoff: Backoff, bound: () => number) => {
      if (!backoff.isDue()) return false;
      const succeeded = this.isCutOff(bound());
      backoff.record(succeeded);
      return succeeded;
    };
    if (hasEqualWeights(graph) && attempt(cycles, () => graph.weights[0] * cycleCoverBound(graph, budget))) return true;
    // The edge LP allows half of every vertex, so it can only help where the cliques are hardly better than edges.
    const half = Math.floor(graph.weights.reduce((sum, weight) => sum + weight) / 2);
    return this.reducer.offset + half < this.nodeBound && attempt(lp, () => lpBound(graph, { budget }));
  }

  /** Puts an optimum of each component but the largest into the set. False if the node turns out not to beat the floor. */
  private *solveSmallComponents(node: Snapshot, components: Components, prices: Float64Array): Task<boolean> {
    const { reducer, setting } = this;
    const { count, offsets, vertices } = components;
    const extractor = new SubgraphExtractor(node.graph);
    const pieces = Array.from({ length: count }, (_, c) => vertices.subarray(offsets[c], offsets[c + 1]));
    let othersBound = prices.reduce((sum, price) => sum + price);
    for (const piece of pieces.sort((a, b) => a.length - b.length).slice(0, -1)) {
      for (const v of piece) othersBound -= prices[v];
      const graph = extractor.induced(piece);
      const floor = Math.max(this.floor - reducer.offset - othersBound, 0);
      const set = yield* (graph.n > setting.leafSize ? solveTree : solveLeaf)(graph, floor, setting);
      if (!set) return false;
      for (let i = 0; i < piece.length; i++) if (set[i]) reducer.include(node.vertices[piece[i]]);
      for (const v of piece) if (reducer.graph.alive[node.vertices[v]]) reducer.exclude(node.vertices[v]);
    }
    return true;
  }

  private record(vertices: Iterable<number>): void {
    const set = this.reducer.lift(vertices);
    const weight = weightOf(this.reducer.input, set);
    if (weight <= this.floor) return;
    this.found = set;
    this.foundWeight = weight;
  }

  private branch({ graph, vertices }: Snapshot): void {
    const { reducer, packing, frames } = this;
    const { random, forks } = this.setting;
    const budget = this.setting.budget();
    const v = this.strategy({ graph, ids: vertices, nearlyForced: packing.nearlyForced.view(), random, budget });
    const vertex = vertices[v];
    const constraints = packing.constraints.length;
    const frame = { vertex, checkpoint: reducer.checkpoint(), constraints, bound: this.nodeBound, included: false };
    frames.push(frame);
    forks.fork(() => this.includingBranch(frame, { graph, vertices }, v));
    if (!this.hasBacktracked) this.levelsLeft = frames.length;
    packing.add(vertex);
    reducer.exclude(vertex);
    for (const mirror of mirrorsOf(graph, v)) reducer.exclude(vertices[mirror]);
  }

  /** It is searched without the packing constraints, which can only add sets. */
  private includingBranch(frame: Frame, { graph, vertices }: Snapshot, v: number): Subtree {
    const banked = this.reducer.offset + graph.weights[v];
    return {
      floor: () => this.floor - banked,
      describe() {
        const rest = vertices.map((_, u) => u).filter((u) => u !== v && !graph.hasEdge(v, u));
        frame.ids = rest.map((u) => vertices[u]);
        return writeGraph(inducedSubgraph(graph, rest));
      },
    };
  }

  /** Moves to the next including branch that could beat the floor. False if there is none. */
  private *backtrack(): Task<boolean> {
    const { frames, reducer } = this;
    this.hasBacktracked = true;
    for (let frame = frames.at(-1); frame; frames.pop(), frame = frames.at(-1)) {
      if (frame.included) continue;
      this.levelsLeft = Math.min(this.levelsLeft, frames.length);
      const answer = yield* this.setting.forks.join();
      if (frame.bound <= this.floor || answer?.length === 0) continue;
      frame.included = true;
      this.nodeBound = frame.bound;
      this.packing.constraints.length = frame.constraints;
      reducer.rollback(frame.checkpoint);
      reducer.include(frame.vertex);
      const { ids } = frame;
      if (!answer || !ids) return true;
      this.record(Array.from(answer.subarray(1), (u) => ids[u]));
    }
    this.levelsLeft = 0;
    return false;
  }
}

/** An optimum of the graph, if that outweighs the floor. */
function* solveTree(graph: Graph, floor: number, setting: Setting): Task<Uint8Array | undefined> {
  const tree = yield* Tree.start(graph, () => floor, setting);
  yield* tree.search();
  return tree.found;
}

function* solveLeaf(graph: Graph, floor: number, setting: Setting): Task<Uint8Array | undefined> {
  const search = searchConflicts(graph);
  let found: Int32Array | undefined;
  while (!search.finished) {
    found = search.run(floor, setting.budget()) ?? found;
    yield 0;
  }
  return found && toIndicator(graph.n, found);
}
