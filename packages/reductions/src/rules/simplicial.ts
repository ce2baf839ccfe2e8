import { heavierNeighbors, neighborsFormClique } from '../neighborhoods.js';
import type { Rule } from '../rule.js';
import { TUNING } from '../tuning.js';

/** A vertex whose neighbours form a clique, and none of them heavier, can replace any of them: the isolated clique. */
export const simplicial: Rule = {
  name: 'simplicial',
  maxDegree: TUNING.hubDegree,
  apply(reducer, v) {
    if (heavierNeighbors(reducer.graph, v) > 0 || !neighborsFormClique(reducer, v, -1)) return false;
    reducer.include(v);
    return true;
  },
};
