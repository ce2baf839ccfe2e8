// Problem: a narrow path decomposition of a long, thin graph, however its vertices are numbered.
// Method: a region grows from a far end. It takes the vertex of its frontier that adds the fewest to that frontier.
// Cost: a pass, and the width for each vertex. It gives up once the frontier is too wide.
import type { Graph } from '@anticlique/graph';
import { Elimination, findComponents } from '@anticlique/graph/internal';
import { type Task, until } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';

/** The graph must be connected. Returns nothing if a scope would have over `widest` vertices. */
export function* eliminateByFrontier(graph: Graph, widest: number): Task<Elimination | undefined> {
  const { n, offsets, targets } = graph;
  const plan = new Elimination();
  const frontier = new Int32Array(widest + 1);
  const isReached = new Uint8Array(n);
  /** Vertex → how many of its neighbours the region or the frontier holds. */
  const reachedNear = new Int32Array(n);
  const growthBy = (v: number): number => offsets[v + 1] - offsets[v] - reachedNear[v];
  let [size, isTooWide] = [0, false];
  const reach = (v: number): void => {
    isReached[(frontier[size++] = v)] = 1;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) reachedNear[targets[arc]]++;
  };
  // A breadth-first search ends far from where it began.
  reach((yield* findComponents(graph)).vertices[n - 1]);
  const growing = eachInSteps(n, () => {
    let best = 0;
    for (let i = 1; i < size; i++) if (growthBy(frontier[i]) < growthBy(frontier[best])) best = i;
    const v = frontier[best];
    if ((isTooWide ||= size - 1 + growthBy(v) > widest)) return size;
    // The frontier stays in the order of arrival, so that ties go to the oldest.
    frontier.copyWithin(best, best + 1, size--);
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (!isReached[targets[arc]]) reach(targets[arc]);
    plan.add(v, frontier.subarray(0, size));
    return 30 + 3 * size + 2 * (offsets[v + 1] - offsets[v]);
  });
  yield* until(() => isTooWide, growing);
  return isTooWide ? undefined : plan;
}
