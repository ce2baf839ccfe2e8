import type { IntList, Marks, MutableGraph } from '@anticlique/graph';
import type { FlowAlgorithm } from '@anticlique/maxflow';
import type { Budget } from '@anticlique/runtime';
import type { Lifting } from './lifting.js';

export interface Checkpoint {
  readonly changes: number;
  readonly steps: number;
  readonly offset: number;
  /** Whether no rule applied when it was taken. */
  readonly finished: boolean;
}

/** What the built-in rules use of a `Reducer`, which describes each member. */
export interface RuleContext {
  readonly graph: MutableGraph;
  readonly lifting: Lifting;
  readonly budget: Budget;
  readonly flowAlgorithm?: FlowAlgorithm;
  offset: number;
  work: number;
  expectsGain: boolean;
  include(v: number): void;
  exclude(v: number): void;
  lower(v: number, amount: number): boolean;
  checkpoint(): Checkpoint;
  rollback(checkpoint: Checkpoint): void;
  commit(): void;
  marks(slot?: number): Marks;
  list(slot?: number): IntList;
  tool<T>(Tool: new (context: RuleContext) => T): T;
}

/** A change that keeps `offset` + the optimum the same, and records how to lift solutions back across it. */
export interface Rule<Context = RuleContext> {
  /** Rules that share a name share their statistics. */
  readonly name: string;
  /**
   * When the engine calls the rule. A `constant` rule decides in a few steps, and runs after every change.
   * A `local` rule (the default) runs in passes over the vertices whose weight or neighbourhood changed.
   * A `distant` rule looks further than that, so it also gets fresh passes over all vertices.
   * A `global` rule is called with v = -1, again only once the graph has changed enough.
   */
  readonly reach?: 'constant' | 'local' | 'distant' | 'global';
  /** Whether the rule always waits until the earlier ones have nothing left to look at. */
  readonly lastResort?: boolean;
  /** Vertices outside these degrees are not offered. */
  readonly minDegree?: number;
  readonly maxDegree?: number;
  /** Tries the rule at a live vertex, and says whether it changed the graph. */
  apply(reducer: Context, v: number): boolean;
}

export interface RuleStats {
  /** How often the rule changed the graph. */
  applied: number;
  /** The vertices that it removed, less those that it added. */
  removed: number;
  seconds: number;
}
