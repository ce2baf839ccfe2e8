import { type Graph, makeMaximal, type Search, weightOf } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { type Kernel, type Preset, presetRules, Reducer, resolveRules, type Rule } from '@anticlique/reductions';
import { greedy } from './greedy.js';
import { KERNEL_SEARCH } from './tuning.js';

export interface KernelSearchOptions {
  /** Creates the search that runs on the kernel. */
  search: (kernel: Graph) => Search;
  /** The reduction rules. Default: `full`. */
  preset?: Preset;
}

/** Reduces a graph, runs a search on the kernel, and lifts its sets. Until there is a kernel it holds a greedy set. */
export class KernelSearch implements Search {
  weight = 0;
  private set: Uint8Array;
  private readonly rules: Rule[];
  private readonly createSearch: KernelSearchOptions['search'];
  private reducer?: Reducer;
  private reduced?: { kernel: Kernel; search: Search };
  /** The kernel search's weight when its set was last lifted, and its work since. */
  private liftedWeight = -1;
  private workSinceLift = Infinity;

  constructor(
    private readonly graph: Graph,
    { search, preset = 'full' }: KernelSearchOptions,
  ) {
    this.set = new Uint8Array(graph.n);
    this.rules = resolveRules(presetRules(preset, graph));
    this.createSearch = search;
  }

  get bound(): number {
    return this.reduced ? this.reduced.kernel.offset + this.reduced.search.bound : Infinity;
  }

  run(budget: Budget): void {
    if (budget.exhausted || this.weight >= this.bound) return;
    this.reduced ??= this.reduce(budget);
    if (!this.reduced) return;
    const { kernel, search } = this.reduced;
    const { spent } = budget;
    search.run(budget);
    this.workSinceLift += budget.spent - spent;
    const liftWork = this.graph.n + this.graph.m;
    const due =
      this.workSinceLift >= KERNEL_SEARCH.liftSpacing * liftWork ||
      search.weight >= search.bound ||
      budget.whole.exhausted;
    if (!due || search.weight === this.liftedWeight) return;
    const lifted = kernel.lift(search.best());
    makeMaximal(this.graph, lifted);
    this.offer(lifted);
    this.liftedWeight = search.weight;
    this.workSinceLift = 0;
    budget.spend(liftWork);
  }

  best(): Uint8Array {
    return this.set.slice();
  }

  /** The set is kept as the one to beat. The kernel's vertices are not the input's, so the search cannot use it. */
  offer(set: Uint8Array): void {
    const { n } = this.graph;
    if (set.length !== n) throw new RangeError(`Expected an indicator of ${n} vertices, got ${set.length}`);
    const weight = weightOf(this.graph, set);
    if (weight <= this.weight) return;
    this.set = set.slice();
    this.weight = weight;
  }

  private reduce(budget: Budget): { kernel: Kernel; search: Search } | undefined {
    const { graph } = this;
    if (!this.reducer) {
      this.offer(greedy(graph));
      this.reducer = new Reducer(graph, this.rules);
      if (budget.spend(4 * graph.n + 8 * graph.m)) return undefined;
    }
    while (!this.reducer.run(budget.slice(KERNEL_SEARCH.reducingSlice))) {
      if (budget.whole.exhausted) return undefined;
      const removed = 1 - this.reducer.graph.n / graph.n;
      if (budget.progress > Math.min(KERNEL_SEARCH.leastReducingShare + removed, KERNEL_SEARCH.mostReducingShare))
        break;
      if (budget.exhausted) return undefined;
    }
    const kernel = this.reducer.kernel();
    this.reducer = undefined;
    return { kernel, search: this.createSearch(kernel.graph) };
  }
}
