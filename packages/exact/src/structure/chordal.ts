// Problem: the heaviest independent set of a chordal graph, such as one of intervals.
// Method: maximum cardinality search finds and checks a perfect elimination order (Tarjan and Yannakakis). Along it,
// Frank's algorithm prices the cliques, and the priced vertices give a set of the same weight.
// Cost: O(m log n). Any other graph is refused at the first vertex that shows it.
import { type Graph, IndexedHeap } from '@anticlique/graph';
import { pickInOrder } from '@anticlique/graph/internal';
import { type Task, until } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';

/** Returns nothing unless the graph is chordal. */
export function* solveChordal(graph: Graph): Task<Uint8Array | undefined> {
  const visited = yield* searchByCardinality(graph);
  if (!visited) return undefined;
  const { n, offsets, targets } = graph;
  const uncovered = graph.weights.slice();
  const set = new Uint8Array(n);
  yield* eachInSteps(n, (step) => {
    const v = visited[n - 1 - step];
    if (uncovered[v] <= 0) return 1;
    set[v] = 1;
    // Its neighbours that are yet to come form a clique, and the others are done with.
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) uncovered[targets[arc]] -= uncovered[v];
    return 4 + offsets[v + 1] - offsets[v];
  });
  yield* pickInOrder(graph, set, visited);
  return set;
}

/** An order in which each vertex's earlier neighbours form a clique, if there is one. */
function* searchByCardinality(graph: Graph): Task<Int32Array | undefined> {
  const { n, offsets, targets } = graph;
  const order = new Int32Array(n);
  /** Vertex → its place in the order, from 1. */
  const place = new Int32Array(n);
  const queue = new IndexedHeap(n);
  let [root, isChordal] = [0, true];
  const searching = eachInSteps(n, (step) => {
    while (place[root] > 0) root++;
    const v = (order[step] = queue.size > 0 ? queue.pop() : root);
    place[v] = step + 1;
    let latest = -1;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (place[u] === 0) queue.set(u, queue.has(u) ? queue.keyOf(u) + 1 : 1);
      else if (latest < 0 || place[u] > place[latest]) latest = u;
    }
    for (let arc = offsets[v]; arc < offsets[v + 1] && isChordal; arc++) {
      const u = targets[arc];
      isChordal = place[u] === 0 || u === latest || graph.hasEdge(latest, u);
    }
    return 10 + 4 * (offsets[v + 1] - offsets[v]);
  });
  yield* until(() => !isChordal, searching);
  return isChordal ? order : undefined;
}
