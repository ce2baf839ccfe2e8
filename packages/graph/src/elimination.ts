// Problem: a narrow tree decomposition, as an order in which to eliminate the vertices.
// Method: the minimum-fill heuristic (Rose).
// Cost: O(w^3) a vertex for width w, and it gives up beyond a given width.
import type { Task } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';
import type { Graph } from './graph.js';
import { IndexedHeap } from './indexed-heap.js';
import { IntList } from './int-list.js';
import { Marks } from './marks.js';
import { MutableGraph } from './mutable-graph.js';

/** Eliminating a vertex joins all its neighbours, which are its scope. */
export class Elimination {
  readonly order = new IntList();
  /** The size of the largest scope. */
  width = 0;
  private readonly scopes = new IntList();
  private readonly ends = new IntList();

  add(v: number, scope: Int32Array): void {
    this.order.push(v);
    for (let i = 0; i < scope.length; i++) this.scopes.push(scope[i]);
    this.ends.push(this.scopes.length);
    this.width = Math.max(this.width, scope.length);
  }

  scope(step: number): Int32Array {
    return this.scopes.items.subarray(step > 0 ? this.ends.items[step - 1] : 0, this.ends.items[step]);
  }
}

/**
 * Adds to `plan` the vertex that needs the fewest new edges, again and again. False if a scope would have over `widest`
 * vertices.
 */
export function* eliminateByFill(input: Graph, widest: number, plan: Elimination): Task<boolean> {
  const graph = yield* MutableGraph.building(input);
  const marks = new Marks(input.n);
  const queue = new IndexedHeap(input.n);
  const rate = (v: number): number => {
    const degree = graph.degree[v];
    if (degree > widest) queue.delete(v);
    else queue.set(v, -(countMissingEdges(graph, v, marks, 8 * widest) * (widest + 1) + degree));
    return degree > widest ? 4 : 20 + 2 * degree ** 2;
  };
  yield* eachInSteps(input.n, rate);
  while (queue.size > 0) {
    const v = queue.pop();
    plan.add(v, graph.neighbors(v));
    graph.removeVertex(v);
    const scope = plan.scope(plan.order.length - 1);
    for (let i = 1; i < scope.length; i++) {
      for (let j = 0; j < i; j++) if (!graph.hasEdge(scope[i], scope[j])) graph.addEdge(scope[i], scope[j]);
    }
    graph.clearChanged();
    yield scope.reduce((work, u) => work + rate(u), 100 + scope.length ** 3);
  }
  return plan.order.length === input.n;
}

/** Twice the pairs of neighbours of v that are not adjacent. Hubs are not scanned, and count as adjacent to none. */
function countMissingEdges({ start, degree, targets }: MutableGraph, v: number, marks: Marks, hub: number): number {
  const end = start[v] + degree[v];
  marks.clear();
  for (let arc = start[v]; arc < end; arc++) marks.add(targets[arc]);
  let missingEnds = degree[v] * (degree[v] - 1);
  for (let arc = start[v]; arc < end; arc++) {
    const u = targets[arc];
    if (degree[u] > hub) continue;
    for (let onward = start[u]; onward < start[u] + degree[u]; onward++) if (marks.has(targets[onward])) missingEnds--;
  }
  return missingEnds;
}
