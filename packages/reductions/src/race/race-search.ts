import { type Graph, type Search, weightOf } from '@anticlique/graph';
import { advance, Budget, driveSync, type Task, until } from '@anticlique/runtime';
import type { TaskContext } from './subsolver.js';
import { Exchange } from './exchange.js';
import { reduceWhilePaying } from './paying.js';
import { Race } from './race.js';
import { type Stage, Stages } from './stages.js';

/** A race as a `Search`. A subclass enters the methods. */
export abstract class RaceSearch implements Search {
  protected readonly race = new Race(new Budget());
  protected readonly stages: Stages;
  private turns?: Task<unknown>;

  protected constructor(graph: Graph, bound = Infinity) {
    this.stages = new Stages(graph, bound);
  }

  get weight(): number {
    return this.stages.input.incumbent.weight;
  }

  get bound(): number {
    return Math.max(this.stages.bound, this.weight);
  }

  run(budget: Budget): void {
    const { race, stages } = this;
    race.budget = budget;
    if (advance((this.turns ??= until(() => stages.proved, race.run())), budget)) this.turns = undefined;
    race.publish();
    if (stages.proved || budget.whole.exhausted) driveSync(stages.lift(), budget);
    if (stages.proved) this.dispose();
  }

  best(): Uint8Array {
    return this.stages.input.incumbent.best();
  }

  offer(set: Uint8Array): void {
    const { graph, incumbent } = this.stages.input;
    incumbent.offer(set, weightOf(graph, set));
  }

  dispose(): void {
    this.turns?.return(undefined);
    this.race.dispose();
  }

  /** Enters reducing, which begins with the set that `first` finds. `onKernel` enters the methods for what is left. */
  protected reduceThen(
    rules: readonly string[],
    { first, isPatient }: { first: Task<Uint8Array>; isPatient?: boolean },
    onKernel: (stage: Stage) => void,
  ): void {
    const { race, stages } = this;
    function* task(context: TaskContext): Task {
      context.offer(yield* first);
      const reducer = yield* reduceWhilePaying(context, rules, { isPatient });
      onKernel(yield* stages.add(yield* reducer.takeKernel()));
    }
    race.enter({ task }, { stage: stages.input, role: 'named-proof', share: 1 });
    race.add(new Exchange(race, stages));
  }
}
