import { commonNeighbors, heavierNeighbors, markNeighbors } from '../neighborhoods.js';
import type { Rule } from '../rule.js';
import { ExtendedStruction } from '../struction/extended.js';
import { MAX_MEMBERS } from '../struction/plan.js';

/** If only one independent set of its neighbours outweighs v, the choice between the two becomes one vertex. */
export const generalizedFolding: Rule = {
  name: 'generalized-folding',
  minDegree: 1,
  maxDegree: MAX_MEMBERS,
  apply(reducer, v) {
    const { graph } = reducer;
    // Each heavier neighbour is such a set, which settles most vertices before any other list is read.
    return heavierNeighbors(graph, v) <= 1 && reducer.tool(ExtendedStruction).tryAt(v, -graph.degree[v]);
  },
};

/** The same where that set is the whole neighbourhood, which the weights alone nearly decide. */
export const neighborhoodFolding: Rule = {
  name: 'neighborhood-folding',
  minDegree: 1,
  maxDegree: MAX_MEMBERS,
  apply(reducer, v) {
    const { start, degree, targets, weights, neighborWeight } = reducer.graph;
    const excess = neighborWeight[v] - weights[v];
    const end = start[v] + degree[v];
    for (let arc = start[v]; arc < end; arc++) if (weights[targets[arc]] < excess) return false;
    const aroundV = markNeighbors(reducer, v);
    for (let arc = start[v]; arc < end; arc++) {
      if (commonNeighbors(reducer, targets[arc], v, aroundV).length > 0) return false;
    }
    return generalizedFolding.apply(reducer, v);
  },
};
