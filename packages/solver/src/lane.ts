import { Provers } from '@anticlique/exact/internal';
import { Graph } from '@anticlique/graph';
import { Ledger, Race } from '@anticlique/reductions/internal';
import { type Budget, Incumbent, type Task } from '@anticlique/runtime';
import { type MethodName, METHODS, type Settings } from './methods.js';

/** One row of the plan for one thread, as plain data that can be posted to a worker. */
export interface Assignment {
  method: MethodName;
  share: number;
  /** It counts the stages from the input's 0. */
  stage: number;
  graph: ArrayBufferLike;
  incumbent: ArrayBufferLike;
  ledger: ArrayBufferLike;
  settings: Settings;
}

/** One thread's race. */
export class Lane {
  readonly race: Race;
  readonly warnings: string[] = [];
  private readonly provers: Provers[] = [];

  constructor(budget: Budget) {
    this.race = new Race(budget);
  }

  assign(assignment: Assignment): void {
    const { method, share, settings } = assignment;
    const graph = new Graph(assignment.graph);
    const warn = (message: string): void => void this.warnings.push(message);
    const provers = (): Provers => (this.provers[assignment.stage] ??= new Provers(graph, { ...settings, warn }));
    const runner = METHODS[method]({ graph, settings, provers, warn });
    const stage = { graph, incumbent: new Incumbent(assignment.incumbent) };
    this.race.enter(runner, { stage, role: runner.role, share, ledger: new Ledger(assignment.ledger) });
  }

  /** For when every method rests, until another thread or another row changes that. */
  *pause(): Task {
    const { budget } = this.race;
    if (budget.canWait) budget.waitFor(new Promise((resolve) => setTimeout(resolve, 1)));
    yield 1;
  }
}
