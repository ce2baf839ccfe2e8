// Problem: a graph's optimum is the sum of its components', and one of them may be hopeless while the rest are easy.
// Method: tiny components are solved one after another. The others take turns that double, smallest first.
// Invariants: each component has its own set and bound, and the whole's are their sums.
// Cost: a copy of each open component; no object for a tiny one before its turn.
import type { Graph } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { advance, type Budget, type Task } from '@anticlique/runtime';
import type { Lanes } from '../lanes/lanes.js';
import type { ExactSearch } from '../method.js';
import { TUNING } from '../tuning.js';
import { Components } from './components.js';
import { Scheduled } from './scheduled.js';

/** A connected graph, and where it comes from. */
export interface Component {
  readonly graph: Graph;
  /** It counts the components from the largest, alike in every lane. Infinite for a tiny one. */
  readonly rank: number;
  /** The caller's cliques that lie in it. */
  readonly groups: () => Int32Array[];
}

interface Piece {
  readonly component: number;
  readonly rank: number;
  opening?: Task;
  search?: ExactSearch;
}

export class ByComponent extends Scheduled {
  private readonly splitting = this.split();
  private components!: Components;
  private isSplit = false;
  /** Component → its set's weight, and its bound. */
  private weights!: Float64Array;
  private bounds!: Float64Array;
  private boundSum = 0;
  /** The components that are open, but for the tiny ones whose turn has not come. */
  private readonly pieces = new Set<Piece>();

  constructor(
    graph: Graph,
    private readonly create: (component: Component) => ExactSearch,
    private readonly lanes: Lanes,
    private readonly groups: readonly Int32Array[] = [],
  ) {
    super(graph);
  }

  get promising(): boolean {
    for (const { component, search } of this.pieces) {
      const isPromising = search?.promising ?? this.components.size(component) <= TUNING.hugeVertices;
      if (!isPromising && this.isOpen(component)) return false;
    }
    return true;
  }

  get forecast(): number {
    let sum = 1 + this.spent;
    for (const { component, search } of this.pieces) if (this.isOpen(component)) sum += search?.forecast ?? 0;
    return sum;
  }

  get waiting(): boolean {
    for (const { search } of this.pieces) if (!search?.waiting) return false;
    return this.pieces.size > 0;
  }

  /** Takes the set's part in each component where it is the heavier. */
  override offer(set: Uint8Array): void {
    if (!this.isSplit) return super.offer(set);
    this.checkLength(set);
    const offered = this.weigh(set);
    for (let component = 0; component < offered.length; component++) {
      if (offered[component] > this.weights[component]) this.improve(component, offered[component], (_, v) => set[v]);
    }
  }

  override dispose(): void {
    for (const piece of this.pieces) piece.search?.dispose?.();
  }

  protected override advance(budget: Budget): void {
    if (this.isSplit) super.advance(budget);
    else advance(this.splitting, budget);
  }

  private *split(): Task {
    const { graph } = this;
    yield* this.lanes.agreeOn(graph);
    const components = (this.components = yield* Components.of(graph));
    if (this.weight === 0) this.offer(yield* startGreedily(graph));
    this.bounds = this.weigh(new Uint8Array(graph.n).fill(1));
    this.boundSum = this.bounds.reduce((sum, bound) => sum + bound, 0);
    yield 2 * graph.n;
    const large: number[] = [];
    for (let component = 0; component < components.count; component++) {
      if (!this.isTiny(component)) large.push(component);
    }
    large.sort((a, b) => components.size(b) - components.size(a));
    this.enterTiny();
    for (let rank = large.length - 1; rank >= 0; rank--) this.enter({ component: large[rank], rank });
    this.weights = this.weigh(this.set);
    this.isSplit = true;
  }

  private weigh(set: Uint8Array): Float64Array {
    const { componentOf, count } = this.components;
    const { n, weights } = this.graph;
    const sums = new Float64Array(count);
    for (let v = 0; v < n; v++) if (set[v]) sums[componentOf[v]] += weights[v];
    return sums;
  }

  private isTiny(component: number): boolean {
    return this.components.size(component) <= TUNING.tinyVertices;
  }

  private isOpen(component: number): boolean {
    return this.weights[component] < this.bounds[component];
  }

  private enterTiny(): void {
    let next = 0;
    let piece: Piece | undefined;
    const run = (slice: Budget): boolean => {
      for (; next < this.components.count && !slice.spend(4); next++, piece = undefined) {
        if (!piece && !(this.isTiny(next) && this.isOpen(next))) continue;
        this.pieces.add((piece ??= { component: next, rank: Infinity }));
        if (!this.search(piece, slice)) return false;
      }
      return next === this.components.count;
    };
    this.schedule(run, { share: () => 1, cost: -this.graph.n, length: () => TUNING.longestComponentTurn });
  }

  private enter(piece: Piece): void {
    let turn = TUNING.firstComponentTurn / 2;
    const share = (): number => (piece.search?.promising === false ? TUNING.hopelessComponentShare : 1);
    const length = (): number => share() * (turn = Math.min(2 * turn, TUNING.longestComponentTurn));
    // Odd lanes start from the other end, so that lanes finish different components.
    const cost = this.components.size(piece.component) * (this.lanes.lane % 2 === 1 ? -1 : 1);
    this.pieces.add(piece);
    this.schedule((slice) => this.search(piece, slice), { share, cost, length });
  }

  /** Says whether the piece is settled. */
  private search(piece: Piece, slice: Budget): boolean {
    const { component, rank } = piece;
    const shared = this.lanes.bound(rank);
    if (shared < this.bounds[component]) this.tightenPiece(component, shared, this.lanes.boundedBy(rank));
    if (this.isOpen(component) && !piece.search) advance((piece.opening ??= this.open(piece)), slice);
    const { search } = piece;
    if (this.isOpen(component) && search) {
      if (this.weights[component] > search.weight) search.offer(this.partOf(component));
      search.run(slice);
      if (search.weight > this.weights[component]) {
        const best = search.best();
        this.improve(component, search.weight, (i) => best[i]);
      }
      if (search.bound < this.bounds[component]) {
        this.lanes.publish(rank, search.bound, search.boundedBy);
        this.tightenPiece(component, search.bound, search.boundedBy);
      }
    }
    if (this.isOpen(component)) return false;
    search?.dispose?.();
    piece.search = undefined;
    return this.pieces.delete(piece);
  }

  private *open(piece: Piece): Task {
    const { component, rank } = piece;
    const { componentOf, placeOf } = this.components;
    const groups = (): Int32Array[] =>
      this.groups.filter(([v]) => componentOf[v] === component).map((group) => group.map((v) => placeOf[v]));
    piece.search = this.create({ graph: yield* this.components.subgraph(component), rank, groups });
  }

  private partOf(component: number): Uint8Array {
    const members = this.components.members(component);
    const { set } = this;
    const part = new Uint8Array(members.length);
    for (let i = 0; i < members.length; i++) part[i] = set[members[i]];
    return part;
  }

  private improve(component: number, weight: number, holds: (place: number, vertex: number) => number): void {
    const members = this.components.members(component);
    this.incumbent.improve((set, total) => {
      for (let i = 0; i < members.length; i++) set[members[i]] = holds(i, members[i]);
      return total + (weight - this.weights[component]);
    });
    this.weights[component] = weight;
  }

  private tightenPiece(component: number, bound: number, method?: string): void {
    this.boundSum -= this.bounds[component] - bound;
    this.bounds[component] = bound;
    this.tighten(this.boundSum, method);
  }
}
