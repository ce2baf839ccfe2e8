import { commonNeighbors, markNeighbors, sparsestNeighbor } from '../neighborhoods.js';
import type { Rule, RuleContext } from '../rule.js';
import { TUNING } from '../tuning.js';

/** Another vertex u with N(v) ⊆ N(u), or -1. It has the same neighbours, or else outweighs its own with v's help. */
function findTwin(reducer: RuleContext, v: number, identical: boolean): number {
  const { graph } = reducer;
  const { start, degree, targets, weights, neighborWeight } = graph;
  const via = sparsestNeighbor(graph, v);
  const count = Math.min(degree[via], TUNING.twinCandidates);
  reducer.work += degree[v] + count;
  for (let arc = start[via], end = arc + count; arc < end; arc++) {
    const u = targets[arc];
    const plausible = identical
      ? neighborWeight[u] === neighborWeight[v] && degree[u] === degree[v]
      : neighborWeight[u] <= weights[u] + weights[v] && degree[u] >= degree[v];
    if (!plausible || u === v) continue;
    if (commonNeighbors(reducer, u, v, markNeighbors(reducer, v)).length === degree[v]) return u;
  }
  return -1;
}

function merge(reducer: RuleContext, v: number, u: number): void {
  const { graph } = reducer;
  reducer.lifting.watch(v).addIfAny(u);
  graph.removeVertex(u);
  graph.setWeight(v, graph.weights[v] + graph.weights[u]);
}

/** Two vertices with the same neighbours are chosen together, so they become one. */
export const twin: Rule = {
  name: 'twin',
  minDegree: 1,
  maxDegree: TUNING.twinDegree,
  apply(reducer, v) {
    const u = findTwin(reducer, v, true);
    if (u >= 0) merge(reducer, v, u);
    return u >= 0;
  },
};

/** Twins with three neighbours merge and are folded with them at once, which keeps equal weights equal. */
export const degreeThreeTwin: Rule = {
  name: 'degree-three-twin',
  minDegree: 3,
  maxDegree: 3,
  apply(reducer, v) {
    const u = findTwin(reducer, v, true);
    if (u < 0) return false;
    const { graph, lifting } = reducer;
    const [x, y, z] = [...graph.neighbors(v)].sort((a, b) => graph.degree[b] - graph.degree[a]);
    const weight = graph.weights[v];
    if ([u, x, y, z].some((other) => graph.weights[other] !== weight)) return false;
    merge(reducer, v, u);
    if (graph.hasEdge(x, y) || graph.hasEdge(x, z) || graph.hasEdge(y, z)) {
      reducer.include(v);
      return true;
    }
    reducer.offset += 2 * weight;
    graph.removeVertex(v);
    lifting.watch(x).addIfNone(v);
    for (const gone of [y, z]) {
      lifting.watch(x).addIfAny(gone);
      graph.fold(x, gone, weight);
    }
    return true;
  },
};

/** If N(v) ⊆ N(u) and the two outweigh N(u), they can replace whatever blocks v. */
export const extendedTwin: Rule = {
  name: 'extended-twin',
  reach: 'distant',
  minDegree: 1,
  maxDegree: TUNING.twinDegree,
  apply(reducer, v) {
    if (findTwin(reducer, v, false) < 0) return false;
    reducer.include(v);
    return true;
  },
};
