import { heavierNeighbors } from '../neighborhoods.js';
import type { Rule } from '../rule.js';
import { MAX_MEMBERS } from '../small-graph.js';
import { SubSolver } from '../sub-solver.js';

/** A vertex that weighs as much as any independent set of its neighbours can replace that set. */
export const heavyVertex: Rule = {
  name: 'heavy-vertex',
  maxDegree: MAX_MEMBERS,
  apply(reducer, v) {
    if (heavierNeighbors(reducer.graph, v) > 0) return false;
    const solver = reducer.tool(SubSolver);
    solver.small.loadNeighbors(v);
    solver.allowAll();
    if (solver.mayExceed(reducer.graph.weights[v])) return false;
    reducer.include(v);
    return true;
  },
};
