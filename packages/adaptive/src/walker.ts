import type { Graph } from '@anticlique/graph';
import { IteratedLocalSearch, SearchKernel } from '@anticlique/local-search';
import type { Budget, Task } from '@anticlique/runtime';

/** The iterated local search that every tactic ends in. */
export type Walker = Pick<SearchKernel, 'heat' | 'weight' | 'best' | 'current' | 'run' | 'restart' | 'dispose'>;

/** In WebAssembly if that is to be had. */
export function* startWalker(graph: Graph, options: { seed: number; cursor?: number }): Task<Walker> {
  return (yield* SearchKernel.start(graph, options)) ?? new PlainWalker(graph, options);
}

class PlainWalker implements Walker {
  heat = 0;
  private readonly search: IteratedLocalSearch;

  constructor(graph: Graph, { seed, cursor = 0 }: { seed: number; cursor?: number }) {
    this.search = new IteratedLocalSearch(graph, { seed });
    this.search.cursor = cursor;
  }

  get weight(): number {
    return this.search.weight;
  }

  best(): Uint8Array {
    return this.search.best();
  }

  current(): Uint8Array {
    return this.search.current();
  }

  run(budget: Budget): void {
    this.search.heat = this.heat;
    this.search.run(budget);
  }

  *restart(set: Uint8Array): Task {
    this.search.restart(set);
    yield set.length;
  }

  dispose(): void {}
}
