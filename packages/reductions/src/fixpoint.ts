// Problem: apply rules until none applies, looking only where the graph has changed.
// Method: all rules read one queue of changed vertices, each from its own cursor. Constant rules run after every change,
// and of the others the first with unread entries goes next, as in Lamm's dissertation (2022).
// Invariant: a vertex at which a local rule may apply has an entry that the rule has not read. The graph and its lifting
// are valid wherever a run pauses, and pausing does not change the order.
// Cost: each change offers the vertices that it touched to each rule once.
import type { Budget, Task } from '@anticlique/runtime';
import { ChangeQueue } from './change-queue.js';
import { taskOf } from './global-rule.js';
import type { Rule, RuleContext, RuleStats } from './rule.js';
import { addStats, RuleState, shareTime } from './rule-state.js';
import { announceChanges } from './shapes.js';
import { TUNING } from './tuning.js';

/** Runs rules until none applies. The first rule with changed vertices to look at always goes next. */
export class FixpointLoop {
  readonly queue: ChangeQueue;
  /** The constant rules go through the queue together, so that each vertex is fetched once for all of them. */
  private readonly constantStates: RuleState[];
  private readonly sharedPass = new RuleState({ name: 'constant', apply: () => false });
  private readonly states: RuleState[];
  private readonly hasDistant: boolean;
  private sweptAt: number;
  /** The rule whose pass the budget cut short. It goes on first, so that slicing does not change the order. */
  private paused: RuleState | undefined = undefined;
  /** A pass over the whole graph that has begun. Nothing else runs until it ends. */
  private longPass: Task | undefined = undefined;
  private timed: RuleState | undefined = undefined;
  private timedSince = 0;

  constructor(
    private readonly reducer: RuleContext,
    rules: readonly Rule[],
    private readonly timing = false,
  ) {
    this.constantStates = rules.filter((rule) => rule.reach === 'constant').map((rule) => new RuleState(rule));
    this.states = rules.filter((rule) => rule.reach !== 'constant').map((rule) => new RuleState(rule));
    this.hasDistant = rules.some((rule) => rule.reach === 'distant');
    this.queue = new ChangeQueue(reducer.graph, [this.sharedPass, ...this.states]);
    this.sweptAt = reducer.graph.n;
    for (const object of [this, this.queue]) announceChanges(object, 'timedSince');
  }

  /** True when no rule applies any more; false when the budget ran out first. */
  run(budget: Budget): boolean {
    const { queue, reducer } = this;
    const { graph } = reducer;
    let finished = false;
    while (!finished && this.finishLongPass(budget) && this.runConstant(budget)) {
      if (!this.paused) reducer.work += graph.settle();
      if (graph.changed.length > 0) continue;
      if (queue.length > 4 * graph.n + 4096) {
        this.longPass = queue.compacting();
        continue;
      }
      const state = this.paused ?? this.firstPending();
      this.paused = undefined;
      if (graph.n === 0) finished = true;
      else if (!state) finished = !this.startSweep();
      else if (state.global) this.longPass = this.runGlobal(state);
      else if (!this.runPass(state, budget)) {
        if (state.cursor < state.passEnd) this.paused = state;
        break;
      }
    }
    if (this.timing) this.time(undefined);
    return finished;
  }

  /** Offers every vertex to every rule. */
  offerAll(): void {
    this.longPass = this.queue.addingAll();
  }

  /** Forgets the pending changes, for a graph that is back in a state where no rule applied. */
  markFinished(): void {
    this.reducer.graph.settle();
    this.reducer.graph.clearChanged();
    this.queue.clear();
    this.paused = this.longPass = undefined;
    this.sweptAt = this.reducer.graph.n;
  }

  /** By rule name, added to the figures of what ran before the engine. */
  stats(earlier: Record<string, RuleStats> = {}): Record<string, RuleStats> {
    const stats = addStats({}, earlier);
    shareTime(this.sharedPass.seconds, this.constantStates);
    for (const state of [...this.constantStates, ...this.states]) addStats(stats, { [state.rule.name]: state });
    return stats;
  }

  private finishLongPass(budget: Budget): boolean {
    while (this.longPass) {
      const step = this.longPass.next();
      if (step.done) this.longPass = undefined;
      else if (budget.spend(step.value)) return false;
    }
    return true;
  }

  private firstPending(): RuleState | undefined {
    const { states } = this;
    let rested: RuleState | undefined;
    for (let i = 0; i < states.length; i++) {
      const state = states[i];
      if (state.cursor === this.queue.length) continue;
      if (state.resting) rested ??= state;
      else if (rested && state.lastResort) break;
      else return state;
    }
    if (rested) for (const state of states) state.resting = false;
    return rested;
  }

  private runConstant(budget: Budget): boolean {
    const { queue, reducer, constantStates, sharedPass } = this;
    const { graph } = reducer;
    if (this.timing) this.time(sharedPass);
    queue.absorb();
    while (sharedPass.cursor < queue.length) {
      const v = queue.vertexAt(sharedPass.cursor++);
      if (v < 0) {
        if (spendOnSkipped(sharedPass.cursor, budget)) return false;
        continue;
      }
      let degree = graph.degree[v];
      for (let i = 0; i < constantStates.length; i++) {
        const state = constantStates[i];
        if (degree < state.minDegree || degree > state.maxDegree || !this.attempt(state, v)) continue;
        if (!graph.alive[v]) break;
        degree = graph.degree[v];
      }
      const work = reducer.work + 8;
      reducer.work = 0;
      if (budget.spend(work)) return false;
    }
    return true;
  }

  /** Offers the rule its pending vertices. Only constant rules cut in, so a costly check is not repeated per change. */
  private runPass(state: RuleState, budget: Budget): boolean {
    const { queue, reducer } = this;
    const { graph } = reducer;
    const { minDegree, maxDegree } = state;
    if (this.timing) this.time(state);
    if (state.cursor >= state.passEnd) {
      state.passEnd = queue.length;
      state.waste = -10 * TUNING.workPerRemoval;
    }
    while (state.cursor < state.passEnd) {
      const v = queue.vertexAt(state.cursor++);
      if (v < 0 || graph.degree[v] < minDegree || graph.degree[v] > maxDegree) {
        if (spendOnSkipped(state.cursor, budget)) return false;
        continue;
      }
      const { n } = graph;
      const changed = this.attempt(state, v);
      const work = reducer.work + 4;
      reducer.work = 0;
      state.waste += work - TUNING.workPerRemoval * (n - graph.n);
      if (budget.spend(work) || (changed && !this.runConstant(budget))) return false;
      if (changed && this.timing) this.time(state);
    }
    state.resting = state.waste > 0;
    return true;
  }

  private attempt(state: RuleState, v: number): boolean {
    const { reducer } = this;
    const { graph } = reducer;
    const { n, m } = graph;
    if (!state.apply.call(state.rule, reducer, v)) return false;
    state.applied++;
    state.removed += n - graph.n;
    reducer.work += 16 + 4 * (graph.changed.length + Math.abs(m - graph.m));
    this.queue.absorb();
    return true;
  }

  /** If the caller changes the graph during a pause, the call is abandoned and the rule stays pending. */
  private *runGlobal(state: RuleState): Task {
    const { queue, reducer } = this;
    const { graph } = reducer;
    const { n, version: firstVersion } = graph;
    if (Math.abs(n - state.idleSince) >= Math.floor(TUNING.globalRetryShare * state.idleSince)) {
      const task = taskOf(state.rule, reducer);
      for (;;) {
        if (this.timing) this.time(state);
        const before = graph.n;
        const step = task.next();
        state.removed += before - graph.n;
        queue.absorb();
        if (step.done && step.value) state.applied++;
        if (step.done) break;
        const { version } = graph;
        yield step.value;
        if (graph.version !== version) return;
      }
      // A call that the budget may have cut short stays pending, for a later budget.
      if (reducer.budget.whole.exhausted) return yield 1;
      state.idleSince = n - graph.n > TUNING.globalPayingShare * n ? 0 : n;
      if (graph.version !== firstVersion) return yield 1;
    }
    state.cursor = queue.length;
    yield 1;
  }

  private startSweep(): boolean {
    const { graph } = this.reducer;
    if (!this.hasDistant || Math.abs(graph.n - this.sweptAt) <= TUNING.distantRetryShare * graph.n) return false;
    this.sweptAt = graph.n;
    this.longPass = this.offerAllToDistant();
    return true;
  }

  private *offerAllToDistant(): Task {
    this.queue.clear();
    yield* this.queue.addingAll();
    this.sharedPass.cursor = this.queue.length;
    for (const state of this.states) if (state.rule.reach !== 'distant') state.cursor = this.queue.length;
  }

  /** Books the time since the last call to whatever was running. */
  private time(next: RuleState | undefined): void {
    const now = performance.now();
    if (this.timed) this.timed.seconds += (now - this.timedSince) / 1000;
    this.timed = next;
    this.timedSince = now;
  }
}

/** Skipping an entry is too quick to be charged each time, but millions in a row are not. */
function spendOnSkipped(cursor: number, budget: Budget): boolean {
  return (cursor & 1023) === 0 && budget.spend(1024);
}
