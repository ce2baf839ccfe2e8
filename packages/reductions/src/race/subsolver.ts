import { type Graph, weightOf } from '@anticlique/graph';
import type { Budget, Task } from '@anticlique/runtime';
import { WORK_PER_SECOND } from '@anticlique/runtime/internal';
import { Ledger } from './ledger.js';
import type { Claim, Role } from './shares.js';
import type { Stage } from './stages.js';
import { RACE } from './tuning.js';

/** How a method takes part in a race. */
export interface Terms {
  readonly stage: Stage;
  readonly role: Role;
  readonly share: number;
  readonly ledger?: Ledger;
}

/** What a method that runs as a task sees of the race. */
export interface TaskContext {
  readonly stage: Stage;
  readonly graph: Graph;
  readonly budget: Budget;
  /** Its own work so far, and what that was charged as: its time, if that is more and the clock is the limit. */
  readonly work: number;
  readonly charged: number;
  offer(set: Uint8Array, weight?: number): boolean;
  tighten(bound: number, method?: string): void;
}

/** One method on one stage and thread. It meets the others only at the stage's incumbent. */
export abstract class Subsolver implements TaskContext, Claim {
  readonly stage: Stage;
  readonly graph: Graph;
  readonly role: Role;
  readonly firstShare: number;
  work = 0;
  charged = 0;
  isBounding = true;
  isOver = false;
  isIdle = false;
  private readonly ledger: Ledger;

  constructor(
    private readonly race: { readonly budget: Budget },
    terms: Terms,
  ) {
    ({ stage: this.stage, role: this.role, share: this.firstShare, ledger: this.ledger = Ledger.create() } = terms);
    this.graph = this.stage.graph;
  }

  get budget(): Budget {
    return this.race.budget;
  }

  /** Whether it has anything to do. */
  get isWanted(): boolean {
    return !this.isOver && !this.stage.incumbent.closed;
  }

  get promising(): boolean {
    return true;
  }

  get forecast(): number | undefined {
    return undefined;
  }

  get lacksOnlySet(): boolean {
    return false;
  }

  /** Of its next turn. */
  get cost(): number {
    return this.work === 0 ? RACE.startWork : RACE.turnWork;
  }

  offer(set: Uint8Array, weight = weightOf(this.graph, set)): boolean {
    const { incumbent } = this.stage;
    const before = incumbent.weight;
    if (!incumbent.offer(set, weight)) return false;
    this.credit('gained', weight - before);
    return true;
  }

  tighten(bound: number, method?: string): void {
    const { incumbent } = this.stage;
    const before = incumbent.bound;
    if (!(bound < before)) return;
    incumbent.tighten(bound, method);
    this.credit('tightened', before < Infinity ? before - bound : 0);
  }

  /** Each step is timed apart, since other calls may use the thread between two. */
  *turn(): Task<boolean> {
    const steps = this.steps();
    this.ledger.judge('stopped');
    try {
      for (;;) {
        const { budget } = this;
        const started = budget.elapsed;
        const step = steps.next();
        const [work, seconds] = [step.done ? 0 : step.value, budget.elapsed - started];
        // Code that is not compiled yet is far slower than its work says.
        const isTimed = budget.limited && budget.remaining.work === Infinity;
        this.charged += isTimed ? Math.max(work, seconds * WORK_PER_SECOND) : work;
        this.work += work;
        this.ledger.add('work', work);
        this.ledger.add('seconds', seconds);
        if (step.done) return this.isOver;
        yield work;
      }
    } finally {
      steps.return();
    }
  }

  /** It must not be in the middle of a turn. */
  retire(verdict?: 'replaced' | 'finished'): void {
    this.isOver = true;
    if (verdict) this.ledger.judge(verdict);
  }

  /** Hands the stage what it has not had yet. */
  publish(): void {
    // A task offers what it finds at once.
  }

  protected abstract steps(): Task;

  private credit(figure: 'gained' | 'tightened', amount: number): void {
    this.ledger.add(figure, amount);
    if (this.stage.incumbent.closed) this.ledger.judge('closed');
  }
}

/** A method that runs once, to its end. */
export class TaskSubsolver extends Subsolver {
  private readonly task: Task<unknown>;

  constructor(race: { readonly budget: Budget }, terms: Terms, start: (context: TaskContext) => Task<unknown>) {
    super(race, terms);
    this.task = start(this);
  }

  override retire(verdict?: 'replaced' | 'finished'): void {
    super.retire(verdict);
    this.task.return(undefined);
  }

  protected *steps(): Task {
    for (const end = this.work + RACE.turnWork; this.work < end;) {
      const step = this.task.next();
      if (step.done) return this.retire('finished');
      yield step.value + 1;
    }
  }
}
