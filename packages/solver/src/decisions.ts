// What the caller has said of single vertices and of groups, checked against the graph.
import { checkSolution, forbiddenByLoops, type Graph, type Problem, toIndicator, toVertices } from '@anticlique/graph';
import type { SolveOptions } from './options.js';

export const REQUIRED = 1;
export const FORBIDDEN = 2;

/** Vertex → whether it must be in the independent set or clique, must not, or is open (0). Absent if all are open. */
export type Decisions = Uint8Array | undefined;

/** The required and the forbidden vertices, and with the latter those that a required one rules out. */
export function readDecisions(graph: Graph, problem: Problem, options: SolveOptions): Decisions {
  const [required, forbidden] = [[...(options.required ?? [])], [...(options.forbidden ?? [])]];
  const looped = forbiddenByLoops(graph, problem, options.selfLoops);
  if (required.length + forbidden.length + looped.length === 0) return undefined;
  const decisions = toIndicator(graph.n, required);
  const { violation } = checkSolution(graph, decisions, problem === 'clique' ? problem : 'independent-set');
  if (violation) {
    const cause = problem === 'clique' ? 'no edge joins them' : 'an edge joins them';
    throw new RangeError(`The required vertices ${violation.join(' and ')} conflict: ${cause}`);
  }
  const members = toVertices(decisions);
  for (const v of looped) {
    if (decisions[v] === REQUIRED) throw new RangeError(`The required vertex ${v} has a self-loop`);
    decisions[v] = FORBIDDEN;
  }
  for (const v of toVertices(toIndicator(graph.n, forbidden))) {
    if (decisions[v] === REQUIRED) throw new RangeError(`Vertex ${v} is both required and forbidden`);
    decisions[v] = FORBIDDEN;
  }
  if (members.length === 0) return decisions;
  const touching = new Int32Array(graph.n);
  for (const v of members) for (const u of graph.neighbors(v)) touching[u]++;
  const fitting = problem === 'clique' ? members.length : 0;
  for (let v = 0; v < graph.n; v++) if (decisions[v] === 0 && touching[v] !== fitting) decisions[v] = FORBIDDEN;
  return decisions;
}

export function readInitial(
  graph: Graph,
  problem: Problem,
  { initial, selfLoops }: SolveOptions,
  decisions: Decisions,
): Uint8Array | undefined {
  if (!initial) return undefined;
  const solution = toIndicator(graph.n, initial);
  const refuse = (flaw: string): never => {
    throw new RangeError(`The initial solution is not valid: ${flaw}`);
  };
  const { violation } = checkSolution(graph, solution, problem, selfLoops);
  if (violation && violation[0] === violation[1]) refuse(`vertex ${violation[0]} has a self-loop`);
  if (violation) refuse(`vertices ${violation.join(' and ')} break the ${problem.replace('-', ' ')}`);
  const isCover = problem === 'vertex-cover';
  const isChosen = (v: number): boolean => solution[v] !== Number(isCover);
  // A missing required vertex comes first, since it is why its neighbours count as forbidden.
  decisions?.forEach((decision, v) => {
    if (decision === REQUIRED && !isChosen(v))
      refuse(`the required vertex ${v} is ${isCover ? 'in the cover' : 'not chosen'}`);
  });
  decisions?.forEach((decision, v) => {
    if (decision === FORBIDDEN && isChosen(v))
      refuse(`the forbidden vertex ${v} is ${isCover ? 'not in the cover' : 'chosen'}`);
  });
  return solution;
}

/** A bound that rested on a group which is no clique would be false. Each takes the time of its own edges. */
export function readGroups(graph: Graph, groups: Iterable<Iterable<number>> = []): Int32Array[] {
  return Array.from(groups, (group, index) => {
    const list = [...new Set(group)];
    const stranger = list.find((v) => v >>> 0 !== v || v >= graph.n);
    if (stranger !== undefined) throw new RangeError(`Group ${index} holds ${stranger}, which is no vertex`);
    const members = Int32Array.from(list).sort();
    for (let i = 0; i < members.length; i++) {
      const missing = firstMissing(graph, members, i);
      if (missing >= 0) throw new RangeError(`Group ${index} is no clique: no edge joins ${members[i]} and ${missing}`);
    }
    return members;
  });
}

function firstMissing(graph: Graph, members: Int32Array, i: number): number {
  const { offsets, targets } = graph;
  const v = members[i];
  const scans = graph.degree(v) < 16 * members.length;
  for (let j = i + 1, arc = offsets[v]; j < members.length; j++) {
    while (scans && arc < offsets[v + 1] - 1 && targets[arc] < members[j]) arc++;
    const joined = scans ? arc < offsets[v + 1] && targets[arc] === members[j] : graph.hasEdge(v, members[j]);
    if (!joined) return members[j];
  }
  return -1;
}

/**
 * Also requires each vertex that outweighs its open neighbours twice over. Many giant weights, as people use to force
 * a choice, would otherwise leave too few digits for the rest.
 */
export function settleGiants({ n, offsets, targets, weights }: Graph, given: Decisions): Decisions {
  const decisions = given?.slice() ?? new Uint8Array(n);
  for (let v = 0; v < n; v++) {
    if (decisions[v] !== 0) continue;
    let around = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (decisions[targets[arc]] === 0) around += Math.max(weights[targets[arc]], 0);
    }
    if (weights[v] <= 2 * around) continue;
    decisions[v] = REQUIRED;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) decisions[targets[arc]] = FORBIDDEN;
  }
  return decisions;
}
