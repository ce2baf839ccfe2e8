import { type Graph, IntList, Marks, MutableGraph, type SnapshotOptions } from '@anticlique/graph';
import type { FlowAlgorithm } from '@anticlique/maxflow';
import { Budget, driveSync, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { copying, overRows } from '@anticlique/runtime/internal';
import { FixpointLoop } from './fixpoint.js';
import { Kernel, liftAcross } from './kernel.js';
import { Lifting, replaying } from './lifting.js';
import type { Checkpoint, Rule, RuleContext, RuleStats } from './rule.js';
import { announceChanges } from './shapes.js';
import { trim, type Trimmed, type TrimOptions } from './sweep/trim.js';
import { usableWeights } from './weights.js';

export interface ReducerOptions {
  /** Whether to measure each rule's time. Default: false. */
  timed?: boolean;
  /** Lets `graph` start smaller than the input and with other ids, which is much faster. Default: false. */
  renumber?: boolean;
  /** With `renumber`: asked with the vertex count between the steps of the opening structions. True ends them. */
  shouldStop?: (left: number) => boolean;
  /** For the critical set rules. Default: `auto`. */
  flowAlgorithm?: FlowAlgorithm;
  /** @internal The result of `prepareGraph`, if the caller has run it. */
  prepared?: PreparedGraph;
}

interface PreparedGraph {
  graph: MutableGraph;
  trimmed?: Trimmed;
}

/** A rule of your own is given the whole `Reducer`. */
export type ReducerRule = Rule<Reducer>;

/**
 * The engine: a graph that rules shrink in place, and the way back. At all times the input's optimum is `offset`
 * plus the optimum of `graph`, until the caller makes a choice of its own with `include` or `exclude`.
 */
export class Reducer implements RuleContext {
  readonly graph: MutableGraph;
  /** The weight that lifting adds to any set. */
  offset = 0;
  readonly lifting: Lifting;
  /** Rules add the adjacency entries that they visit, and the engine charges them to the budget. */
  work = 0;
  /** Whether a long pass is under way that removes nothing before its end, and is then likely to remove much. */
  expectsGain = false;
  /** The budget of the `run` under way, for rules that take long. */
  budget = new Budget();
  readonly flowAlgorithm?: FlowAlgorithm;

  private readonly loop: FixpointLoop;
  private readonly trimmed: Trimmed | undefined;
  private finished = false;
  private readonly tools = new Map<unknown, unknown>();
  private readonly markSets = [announceChanges(new Marks(0)), new Marks(0)];
  private readonly lists = [new IntList(), new IntList()];

  /** The weights must be integers whose positive ones total under 2^53. Vertices without positive weight go at once. */
  constructor(
    readonly input: Graph,
    rules: readonly ReducerRule[],
    options: ReducerOptions = {},
  ) {
    refuseUnknownOptions(options, ['timed', 'renumber', 'shouldStop', 'flowAlgorithm', 'prepared']);
    const { timed = false, renumber = false, shouldStop, flowAlgorithm, prepared } = options;
    const { graph, trimmed } = prepared ?? driveSync(prepareGraph(input, renumber ? rules : [], { shouldStop }));
    this.graph = graph;
    this.trimmed = trimmed;
    this.offset = trimmed?.kernel.offset ?? 0;
    this.flowAlgorithm = flowAlgorithm;
    // Pages that are never written cost nothing, and growing a long list is a long step.
    this.lifting = new Lifting(4 * graph.n);
    for (const object of [this, graph, this.lifting, this.lifting.steps])
      announceChanges(object, 'offset', 'totalWeight');
    this.loop = new FixpointLoop(this, rules, timed);
    this.loop.offerAll();
  }

  /** The constructor as a task. */
  static *start(input: Graph, rules: readonly ReducerRule[], options: ReducerOptions = {}): Task<Reducer> {
    const prepared = yield* prepareGraph(input, options.renumber ? rules : [], { shouldStop: options.shouldStop });
    return new Reducer(input, rules, { ...options, prepared });
  }

  /** Applies rules until none applies (true) or the budget runs out (false); a later call goes on from there. */
  run(budget = new Budget()): boolean {
    this.budget = budget;
    return (this.finished = this.loop.run(budget));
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
    if (checkpoint.finished) this.loop.markFinished();
  }

  /** Keeps the changes and forgets every checkpoint. */
  commit(): void {
    this.graph.commit();
  }

  /** From independent live vertices (default: none), an indicator of the input that is heavier by `offset` or more. */
  lift(vertices: Iterable<number> = []): Uint8Array {
    return driveSync(this.liftingFrom(vertices));
  }

  /** @internal */
  *liftingFrom(vertices: Iterable<number>): Task<Uint8Array> {
    const set = new Uint8Array(this.graph.size);
    for (const v of vertices) set[v] = 1;
    yield* replaying(this.lifting.steps.view(), set);
    return this.trimmed ? yield* liftAcross(this.trimmed.kernel.stages, set) : set.slice(0, this.input.n);
  }

  /** A copy of what is left, with its own way back. */
  kernel(options?: SnapshotOptions): Kernel {
    return driveSync(this.takeKernel(options));
  }

  /** The same as a task. The graph must not change until that has ended. */
  *takeKernel(options?: SnapshotOptions): Task<Kernel> {
    const outer = this.trimmed?.kernel;
    const { offset } = this;
    const ids = this.graph.size;
    const written = this.lifting.steps.view();
    const { graph, vertices } = yield* this.graph.takeSnapshot(options);
    const steps = yield* copying(written, new Int32Array(written.length));
    const stages = [...(outer?.stages ?? []), { inputSize: (outer?.graph ?? this.input).n, vertices, ids, steps }];
    return new Kernel({ graph, offset, scale: 1, inputWeights: this.input.weights, stages });
  }

  /** By rule name. `seconds` stays 0 unless the reducer is `timed`. */
  stats(): Record<string, RuleStats> {
    return this.loop.stats(this.trimmed?.stats);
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

/** The long part of building a `Reducer`. Those of `rules` that the sweep has may run first, and renumber the graph. */
export function* prepareGraph(
  input: Graph,
  rules: readonly ReducerRule[],
  options: TrimOptions = {},
): Task<PreparedGraph> {
  const trimmed = yield* trim(input, rules, options);
  if (trimmed) return { graph: yield* MutableGraph.building(trimmed.kernel.graph), trimmed };
  const { weights, hasZero } = yield* usableWeights(input);
  const graph = yield* MutableGraph.building(input, weights);
  const dropWeightless = (from: number, to: number): void => {
    for (let v = from; v < to; v++) if (weights[v] === 0) graph.removeVertex(v);
    graph.clearChanged();
  };
  if (hasZero) yield* overRows(input, 1, dropWeightless);
  return { graph };
}
