import { Budget, type Graph, IntList, Marks, MutableGraph, type SnapshotOptions } from '@anticlique/graph';
import type { FlowAlgorithm } from '@anticlique/maxflow';
import { Kernel, liftUnchecked } from './kernel.js';
import { Lifting, runSteps } from './lifting.js';
import type { Rule, RuleStats } from './rule.js';
import { Scheduler } from './scheduler.js';
import { trim } from './sweep/trim.js';
import { withoutNegatives } from './weights.js';

export interface ReducerOptions {
  /** Whether to measure each rule's time. Default: false. */
  timed?: boolean;
  /** Lets `graph` start smaller than the input and with other ids, which is much faster. Default: false. */
  renumber?: boolean;
  /** For the critical set rules. Default: `auto`. */
  flowAlgorithm?: FlowAlgorithm;
}

export interface Checkpoint {
  readonly changes: number;
  readonly steps: number;
  readonly offset: number;
  /** Whether no rule applied when it was taken. */
  readonly finished: boolean;
}

/**
 * The engine: a graph that rules shrink in place, and the way back. At all times the input's optimum is `offset`
 * plus the optimum of `graph`, until the caller makes a choice of its own with `include` or `exclude`.
 */
export class Reducer {
  readonly graph: MutableGraph;
  /** The weight that lifting adds to any set. */
  offset = 0;
  readonly lifting = new Lifting();
  /** Rules add the adjacency entries that they visit, and the engine charges them to the budget. */
  work = 0;
  /** The budget of the `run` under way, for rules that take long. */
  budget = new Budget();
  readonly flowAlgorithm?: FlowAlgorithm;

  private readonly scheduler: Scheduler;
  private readonly trimmed: ReturnType<typeof trim>;
  private finished = false;
  private readonly tools = new Map<unknown, unknown>();
  private readonly markSets: Marks[] = [];
  private readonly lists: IntList[] = [];

  /** The weights must be integers whose positive ones total under 2^53. Vertices without positive weight go at once. */
  constructor(
    readonly input: Graph,
    rules: readonly Rule[],
    { timed = false, renumber = false, flowAlgorithm }: ReducerOptions = {},
  ) {
    this.flowAlgorithm = flowAlgorithm;
    const usable = withoutNegatives(input);
    if (renumber) this.trimmed = trim(usable, rules);
    this.offset = this.trimmed?.kernel.offset ?? 0;
    const graph = (this.graph = new MutableGraph(this.trimmed?.kernel.graph ?? usable));
    if (usable.weights.includes(0)) {
      for (let v = 0; v < graph.size; v++) if (graph.weights[v] === 0) graph.removeVertex(v);
    }
    graph.clearChanged();
    this.scheduler = new Scheduler(this, rules, timed);
    this.scheduler.queue.addAll();
  }

  /**
   * Applies rules until none applies (true) or the budget runs out (false); a later call goes on from there.
   * A global rule cannot pause, so it may outlast a slice, though not the whole budget.
   */
  run(budget = new Budget()): boolean {
    this.budget = budget;
    return (this.finished = this.scheduler.run(budget));
  }

  /** Puts v in the set, which removes it and its neighbours. */
  include(v: number): void {
    const { graph } = this;
    this.offset += graph.weights[v];
    this.lifting.addIfNone(v);
    graph.removeVertex(v);
    for (let arc = graph.start[v], end = arc + graph.degree[v]; arc < end; arc++)
      graph.removeVertex(graph.targets[arc]);
  }

  /** Keeps v out of the set. */
  exclude(v: number): void {
    this.graph.removeVertex(v);
  }

  /** Takes weight off v, and excludes it if none is left. Says whether it is still there. */
  lower(v: number, amount: number): boolean {
    const { graph } = this;
    const stays = graph.weights[v] > amount;
    if (stays) graph.setWeight(v, graph.weights[v] - amount);
    else graph.removeVertex(v);
    return stays;
  }

  /** Checkpoints nest. Changes are recorded until `commit`. */
  checkpoint(): Checkpoint {
    const { graph, offset } = this;
    const finished = this.finished && graph.changed.length === 0;
    return { changes: graph.checkpoint(), steps: this.lifting.steps.length, offset, finished };
  }

  rollback(checkpoint: Checkpoint): void {
    this.graph.rollback(checkpoint.changes);
    this.lifting.steps.length = checkpoint.steps;
    this.offset = checkpoint.offset;
    this.finished = checkpoint.finished;
    if (checkpoint.finished) this.scheduler.markFinished();
  }

  /** Keeps the changes and forgets every checkpoint. */
  commit(): void {
    this.graph.commit();
  }

  /** From independent live vertices (default: none), an indicator of the input that is heavier by `offset` or more. */
  lift(vertices: Iterable<number> = []): Uint8Array {
    const set = new Uint8Array(this.graph.size);
    for (const v of vertices) set[v] = 1;
    runSteps(this.lifting.steps.view(), set);
    const outer = this.trimmed?.kernel;
    return outer ? liftUnchecked(outer.parts, set) : set.slice(0, this.input.n);
  }

  /** A copy of what is left, with its own way back. */
  kernel(options?: SnapshotOptions): Kernel {
    const outer = this.trimmed?.kernel;
    const kernel = new Kernel({
      ...this.graph.snapshot(options),
      offset: this.offset - (outer?.offset ?? 0),
      scale: 1,
      inputWeights: this.input.weights,
      ids: this.graph.size,
      steps: this.lifting.steps.view().slice(),
    });
    return outer ? outer.followedBy(kernel) : kernel;
  }

  /** By rule name. `seconds` stays 0 unless the reducer is `timed`. */
  stats(): Record<string, RuleStats> {
    return this.scheduler.stats(this.trimmed?.stats);
  }

  /** Empty scratch marks for a rule's current call. Each slot is another set. */
  marks(slot = 0): Marks {
    const marks = (this.markSets[slot] ??= new Marks(0));
    marks.reserve(this.graph.capacity);
    marks.clear();
    return marks;
  }

  /** An empty scratch list for a rule's current call. Each slot is another list. */
  list(slot = 0): IntList {
    const list = (this.lists[slot] ??= new IntList());
    list.clear();
    return list;
  }

  /** This reducer's one instance of a class: where a rule keeps buffers or memory between calls. */
  tool<T>(Tool: new (reducer: Reducer) => T): T {
    let tool = this.tools.get(Tool) as T | undefined;
    if (tool === undefined) this.tools.set(Tool, (tool = new Tool(this)));
    return tool;
  }
}
