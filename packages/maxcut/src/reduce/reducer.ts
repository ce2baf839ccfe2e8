import { IntList } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { EXACT_TOTAL } from '../cut-graph.js';
import { EdgeGraph, NONE } from '../edge-graph.js';
import type { PackedEdges } from '../edge-list.js';
import { TUNING } from '../tuning.js';
import { Placements } from './placements.js';
import type { Reduction } from './reduction.js';
import { TwinFinder } from './twins.js';

/** Tries a rule at a vertex, and says whether it fired. */
export type Rule = (reducer: Reducer, v: number) => boolean;

/** The graph under reduction, and the time stamps that tell each rule which vertices changed since it saw them. */
export class Reducer {
  readonly twins: TwinFinder;
  /** Starting at -0 makes V8 store a double at once, instead of recompiling every rule when the first half appears. */
  offset = -0;
  /** How far the magnitudes of the weights may still grow. */
  headroom = EXACT_TOTAL;
  private readonly placements: Placements;
  /** Time → the vertex whose latest change happened then, or NONE. */
  private readonly changes: IntList;
  /** Vertex → the time of its latest change, or NONE once it is removed. */
  private readonly changedAt: Int32Array;
  private readonly seenUntil = new Map<Rule, number>();
  /** No rule has seen a change from this time on, so those vertices need no newer stamp. */
  private horizon = 0;

  private constructor(readonly graph: EdgeGraph) {
    this.twins = new TwinFinder(graph);
    this.placements = new Placements(graph.n, graph.m);
    this.changes = new IntList(4 * graph.n);
    this.changedAt = new Int32Array(graph.n);
  }

  static *of(input: PackedEdges): Task<Reducer> {
    const reducer = new Reducer(yield* EdgeGraph.of(input));
    const { weights } = input;
    for (let i = 0; i < weights.length; i++) reducer.headroom -= Math.abs(weights[i]);
    yield* inSteps(input.n, 2, (first, end) => {
      for (let v = first; v < end; v++) reducer.stamp(v);
    });
    return reducer;
  }

  /** The number of changes so far. */
  get now(): number {
    return this.changes.length;
  }

  /** The time before which the rule has seen every change. */
  timeOf(rule: Rule): number {
    return this.seenUntil.get(rule) ?? 0;
  }

  /** Tries the rule on the vertices that changed before `end`, for one slice of work. Returns how often it fired. */
  advance(rule: Rule, end: number): number {
    const { changes, graph } = this;
    let time = this.timeOf(rule);
    let fired = 0;
    while (time < end && graph.work < TUNING.stepWork) {
      const v = changes.items[time++];
      if (time > this.horizon) this.horizon = time;
      if (v === NONE) continue;
      graph.work += 4;
      if (rule(this, v)) fired++;
    }
    this.seenUntil.set(rule, time);
    return fired;
  }

  addWeight(u: number, v: number, weight: number): void {
    this.graph.addWeight(u, v, weight);
    this.touch(u);
    this.touch(v);
  }

  /** Has the lift put v on its better side against its present edges, leaving out the one to `ignored`. */
  placeOnLift(v: number, ignored = NONE): void {
    const { graph, placements } = this;
    placements.begin(v);
    for (let arc = graph.first[v]; arc !== NONE; arc = graph.next[arc]) {
      if (graph.target[arc] !== ignored) placements.addEdge(graph.target[arc], graph.weight(arc));
    }
  }

  /** Removes v and its edges. The lift puts it back on its better side. */
  remove(v: number): void {
    const { graph } = this;
    this.placements.begin(v);
    for (let arc = graph.first[v]; arc !== NONE; arc = graph.next[arc]) {
      this.placements.addEdge(graph.target[arc], graph.weight(arc));
      this.touch(graph.target[arc]);
    }
    graph.isolate(v);
    this.changes.items[this.changedAt[v]] = NONE;
    this.changedAt[v] = NONE;
  }

  *finish(): Task<Reduction> {
    const { graph, placements } = this;
    const { n } = graph;
    const kept = new IntList(n);
    const renamed = new Int32Array(n);
    for (let v = 0; v < n; v++) {
      if (this.changedAt[v] === NONE) continue;
      renamed[v] = kept.length;
      kept.push(v);
    }
    const kernel = yield* graph.toEdges(kept.length, renamed);
    return { kernel, offset: this.offset + 0, lift: liftBy(n, kept.view(), placements) };
  }

  private touch(v: number): void {
    this.twins.forget(v);
    if (this.changedAt[v] >= this.horizon) return;
    this.changes.items[this.changedAt[v]] = NONE;
    this.stamp(v);
  }

  private stamp(v: number): void {
    this.changedAt[v] = this.changes.length;
    this.changes.push(v);
  }
}

/** Outside the class, so that the lift does not keep the working graph alive. */
function liftBy(n: number, kept: Int32Array, placements: Placements): Reduction['lift'] {
  return (kernelSides) => {
    const sides = new Uint8Array(n);
    for (let i = 0; i < kept.length; i++) sides[kept[i]] = kernelSides[i];
    placements.apply(sides);
    return sides;
  };
}
