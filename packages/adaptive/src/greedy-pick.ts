import { type Graph, roughlyDescending } from '@anticlique/graph';
import { pickInOrder } from '@anticlique/graph/internal';
import type { Task } from '@anticlique/runtime';
import { TURN } from './tuning.js';

/** The work of one pass over a graph, in which efforts are measured. */
export function passWork({ n, m }: Graph): number {
  return n + 2 * m;
}

export function turnWork(graph: Graph): number {
  return Math.max(TURN.effort * passWork(graph), TURN.leastWork);
}

/** Overwrites `set` with a maximal set that prefers high scores. */
export function* pickGreedily(graph: Graph, scores: ArrayLike<number>, set: Uint8Array): Task {
  const order = roughlyDescending(scores);
  set.fill(1);
  yield 8 * graph.n;
  yield* pickInOrder(graph, set, order);
}
