// Problem: the heaviest independent set of a bipartite graph.
// Method: a maximum flow from one side to the other, in half of the double cover. The set is what a minimum cut leaves.
// Cost: that of the flow. Any other graph is refused at its first odd cycle.
import type { Graph } from '@anticlique/graph';
import { Budget, type Task, until } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';
import { DoubleCoverFlow } from './double-cover.js';
import { maximizing } from './maximize.js';

/** The graph must be connected. Returns nothing unless it is bipartite. */
export function* solveBipartite(graph: Graph): Task<Uint8Array | undefined> {
  const side = yield* sidesOf(graph);
  if (!side) return undefined;
  const { n, offsets, targets } = graph;
  const flow = yield* DoubleCoverFlow.start(graph);
  const { supply, demand, carried, reverse } = flow;
  for (let v = 0; v < n; v++) (side[v] > 0 ? demand : supply)[v] = 0;
  yield* maximizing(flow, new Budget());

  const isReached = new Uint8Array(n);
  const queue = new Int32Array(n);
  let tail = 0;
  for (let v = 0; v < n; v++) if (supply[v] > 0) isReached[(queue[tail++] = v)] = 1;
  yield* eachInSteps(n, (head) => {
    if (head >= tail) return 1;
    const v = queue[head];
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (!isReached[u] && (side[v] > 0 || carried[reverse[arc]] > 0)) isReached[(queue[tail++] = u)] = 1;
    }
    return 4 + offsets[v + 1] - offsets[v];
  });
  return isReached.map((reached, v) => (side[v] > 0 ? reached : 1 - reached));
}

/** Vertex → 1 or -1. */
function* sidesOf({ n, offsets, targets }: Graph): Task<Int8Array | undefined> {
  const side = new Int8Array(n).fill(1, 0, 1);
  const queue = new Int32Array(n);
  let [tail, isOdd] = [1, false];
  const colouring = eachInSteps(n, (head) => {
    const v = queue[head];
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (side[u] === 0) side[(queue[tail++] = u)] = -side[v];
      isOdd ||= side[u] === side[v];
    }
    return 4 + offsets[v + 1] - offsets[v];
  });
  yield* until(() => isOdd, colouring);
  return isOdd || tail < n ? undefined : side;
}
