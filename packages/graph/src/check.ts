import { sumChosen } from '@anticlique/runtime';
import type { Graph } from './graph.js';
import { sizeOf, toVertices } from './indicators.js';

const PROBLEMS = ['independent-set', 'vertex-cover', 'clique'] as const;
export type Problem = (typeof PROBLEMS)[number];

export interface SolutionCheck {
  valid: boolean;
  weight: number;
  size: number;
  /** Why it is invalid: an edge inside the independent set, an uncovered edge, or a non-edge inside the clique. A loop names its vertex twice. */
  violation?: [number, number];
}

/** Under `forbid` a vertex with a self-loop is never in an independent set, and always in a cover. */
export type SelfLoops = 'ignore' | 'forbid';

/** The vertices that the rule forbids. By default a cover covers a loop, and the other problems ignore it. */
export function forbiddenByLoops({ loops }: Graph, problem: Problem, selfLoops?: SelfLoops): Int32Array {
  selfLoops ??= problem === 'vertex-cover' ? 'forbid' : 'ignore';
  if (selfLoops === 'ignore') return loops.subarray(0, 0);
  if (selfLoops === 'forbid' && problem !== 'clique') return loops;
  throw new RangeError(`selfLoops must be ignore or, except for a clique, forbid; not ${String(selfLoops)}`);
}

/** Checks an indicator against the graph, in linear time. */
export function checkSolution(
  graph: Graph,
  set: Uint8Array,
  problem: Problem = 'independent-set',
  selfLoops?: SelfLoops,
): SolutionCheck {
  if (set.length !== graph.n) throw new RangeError(`Expected an indicator of ${graph.n} vertices, got ${set.length}`);
  if (!PROBLEMS.includes(problem))
    throw new RangeError(`problem must be one of ${PROBLEMS.join(', ')}, not ${problem}`);
  const chosen = problem !== 'vertex-cover';
  const looped = forbiddenByLoops(graph, problem, selfLoops).find((v) => (set[v] !== 0) === chosen);
  let violation = problem === 'clique' ? missingEdge(graph, set) : edgeWithin(graph, set, chosen);
  if (looped !== undefined) violation ??= [looped, looped];
  return {
    valid: !violation,
    weight: sumChosen(graph.weights, set),
    size: sizeOf(set),
    ...(violation && { violation }),
  };
}

function edgeWithin(graph: Graph, set: Uint8Array, chosen: boolean): [number, number] | undefined {
  const { n, offsets, targets } = graph;
  for (let v = 0; v < n; v++) {
    if ((set[v] !== 0) !== chosen) continue;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if ((set[targets[arc]] !== 0) === chosen) return [v, targets[arc]];
    }
  }
  return undefined;
}

function missingEdge(graph: Graph, set: Uint8Array): [number, number] | undefined {
  const { offsets, targets } = graph;
  const members = toVertices(set);
  for (const v of members) {
    let arc = offsets[v];
    for (const u of members) {
      while (arc < offsets[v + 1] && targets[arc] < u) arc++;
      if (u !== v && (arc === offsets[v + 1] || targets[arc] !== u)) return [v, u];
    }
  }
  return undefined;
}
