// Problem: a graph's optimum is the sum of its components', and each may need another method.
// Method: one record of every component's set and bound, which all methods of a thread work on. Tiny components are
// solved first, one after another.
// Invariants: the whole's set and bound are the sums of the components'.
// Cost: a copy of each open component; no object for a tiny one before its turn.
import type { Graph } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { advance, Budget, type Task } from '@anticlique/runtime';
import type { Lanes } from '../lanes/lanes.js';
import { ExactMethod, type ExactSearch } from '../method.js';
import { TUNING } from '../tuning.js';
import { Components } from './components.js';

/** A component that is open. */
export interface Part {
  readonly component: number;
  readonly size: number;
  /** It counts the components from the largest, alike in every lane. Infinite for a tiny one. */
  readonly rank: number;
  /** One for each method that has begun on it. */
  readonly searches: ExactSearch[];
  graph?: Graph;
  copying?: Task;
}

export class Parts extends ExactMethod {
  readonly promising = true;
  /** The components that are not tiny, from the largest. It is there once the tiny ones are solved. */
  large?: Part[];
  private readonly preparing = this.prepare();
  private budget = new Budget();
  private components!: Components;
  /** Component → its set's weight, once the graph is split, and its bound. */
  private weights?: Float64Array;
  private bounds!: Float64Array;
  private boundSum = 0;

  constructor(
    graph: Graph,
    readonly lanes: Lanes,
    private readonly searchTiny: (graph: Graph) => ExactSearch,
    private readonly groups: readonly Int32Array[] = [],
  ) {
    super(graph);
  }

  /** Takes the set's part in each component where it is the heavier. */
  override offer(set: Uint8Array): void {
    const { weights } = this;
    if (!weights) return super.offer(set);
    this.checkLength(set);
    const offered = this.weigh(set);
    for (let component = 0; component < offered.length; component++) {
      if (offered[component] > weights[component]) this.improve(component, offered[component], (_, v) => set[v]);
    }
  }

  /** Also takes the bound that other lanes have proved, and frees the searches of a part that is settled. */
  isOpen(part: Part): boolean {
    const { component, rank } = part;
    const shared = this.lanes.bound(rank);
    if (shared < this.bounds[component]) this.tightenPart(component, shared, this.lanes.boundedBy(rank));
    if (this.weightOf(component) < this.bounds[component]) return true;
    for (const search of part.searches.splice(0)) search.dispose?.();
    part.graph = part.copying = undefined;
    return false;
  }

  /** Its graph, once the budgets of enough calls have paid for the copy. */
  graphOf(part: Part, budget: Budget): Graph | undefined {
    if (!part.graph) advance((part.copying ??= this.copy(part)), budget);
    return part.graph;
  }

  /** The caller's cliques that lie in it. */
  groupsOf({ component }: Part): Int32Array[] {
    const { componentOf, placeOf } = this.components;
    return this.groups.filter(([v]) => componentOf[v] === component).map((group) => group.map((v) => placeOf[v]));
  }

  /** Runs one of the part's searches for a slice, and exchanges sets and bounds with it. */
  search({ component, rank }: Part, search: ExactSearch, slice: Budget): void {
    if (this.weightOf(component) > search.weight) search.offer(this.setOf(component));
    search.run(slice);
    if (search.weight > this.weightOf(component)) {
      const best = search.best();
      this.improve(component, search.weight, (i) => best[i]);
    }
    if (search.bound < this.bounds[component]) {
      this.lanes.publish(rank, search.bound, search.boundedBy);
      this.tightenPart(component, search.bound, search.boundedBy);
    }
  }

  protected advance(budget: Budget): void {
    this.budget = budget;
    if (advance(this.preparing, budget)) this.rest();
  }

  private *prepare(): Task {
    const { graph } = this;
    yield* this.lanes.agreeOn(graph);
    const components = (this.components = yield* Components.of(graph));
    if (this.weight === 0) this.offer(yield* startGreedily(graph));
    this.bounds = this.weigh(new Uint8Array(graph.n).fill(1));
    this.boundSum = this.bounds.reduce((sum, bound) => sum + bound, 0);
    this.weights = this.weigh(this.set);
    yield 3 * graph.n;
    const large: number[] = [];
    const partOf = (component: number, rank: number): Part => {
      return { component, rank, size: components.size(component), searches: [] };
    };
    for (let component = 0; component < components.count; component++) {
      if (components.size(component) > TUNING.tinyVertices) large.push(component);
      else if (this.weights[component] < this.bounds[component]) yield* this.solveTiny(partOf(component, Infinity));
    }
    this.large = large.sort((a, b) => components.size(b) - components.size(a)).map(partOf);
  }

  private *solveTiny(part: Part): Task {
    const search = this.searchTiny(yield* this.components.subgraph(part.component));
    for (; this.isOpen(part); yield 1) this.search(part, search, this.budget);
  }

  private *copy(part: Part): Task {
    part.graph = yield* this.components.subgraph(part.component);
  }

  private weightOf(component: number): number {
    return (this.weights as Float64Array)[component];
  }

  private weigh(set: Uint8Array): Float64Array {
    const { componentOf, count } = this.components;
    const { n, weights } = this.graph;
    const sums = new Float64Array(count);
    for (let v = 0; v < n; v++) if (set[v]) sums[componentOf[v]] += weights[v];
    return sums;
  }

  private setOf(component: number): Uint8Array {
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
      return total + (weight - this.weightOf(component));
    });
    (this.weights as Float64Array)[component] = weight;
  }

  private tightenPart(component: number, bound: number, method?: string): void {
    this.boundSum -= this.bounds[component] - bound;
    this.bounds[component] = bound;
    this.tighten(this.boundSum, method);
  }
}
