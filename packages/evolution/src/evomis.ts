import { type Graph, Random, type Search } from '@anticlique/graph';
import { advance, Budget, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { type EvoMisOptions, Evolver, readSettings } from './evolver.js';

/** `evomis`: a population of independent sets that exchange whole blocks of a graph partition. */
export class EvoMisSearch implements Search {
  readonly bound: number;
  private budget = new Budget();
  private readonly evolver: Evolver;
  private readonly task: Task;

  constructor(graph: Graph, options: EvoMisOptions = {}) {
    refuseUnknownOptions(options, ['population', 'combines', 'seed']);
    this.evolver = new Evolver(graph, readSettings(options), new Random(options.seed), () => this.budget);
    this.task = this.evolver.evolve(Infinity);
    this.bound = this.evolver.bound;
  }

  get weight(): number {
    return this.evolver.incumbent.weight;
  }

  run(budget: Budget): void {
    if (this.weight >= this.bound) return;
    advance(this.task, (this.budget = budget));
    this.evolver.sync();
  }

  best(): Uint8Array {
    return this.evolver.incumbent.best();
  }

  offer(set: Uint8Array): void {
    this.evolver.offer(set);
  }
}
