import { type Graph, Marks, type Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { almostFunnels, almostTwins, almostUnconfined } from './almost-reducible.js';
import { articulationPoints, dissectionOrder, edgeCutSeparator } from './separators.js';
import { TUNING } from '../tuning.js';

/** What a strategy sees of a node. */
export interface Node {
  /** Connected, with two vertices or more. */
  readonly graph: Graph;
  /** Vertex → its id in the search, which lasts from node to node. The ids ascend. */
  readonly ids: Int32Array;
  /** The ids that packing constraints suggest. */
  readonly nearlyForced: Int32Array;
  readonly random: Random;
  readonly budget: Budget;
}

/** Returns the vertex to branch on. It may remember things between the nodes of one tree. */
export type Strategy = (node: Node) => number;

const nearlyForced = (node: Node) => present(node, node.nearlyForced);
const onGraph = (find: (graph: Graph) => number[]) => (node: Node) => find(node.graph);

const STRATEGIES = {
  'max-degree': (): Strategy => maxDegree,
  'articulation-points': () => bySeparator(onGraph(articulationPoints), 0),
  'edge-cuts': () =>
    bySeparator(({ graph, random, budget }) => edgeCutSeparator(graph, random, budget), TUNING.edgeCutPause),
  'nested-dissection': byDissection,
  'almost-twin': () => byCandidates([onGraph(almostTwins)], 2),
  'almost-funnel': () => byCandidates([onGraph(almostFunnels)], 2),
  'almost-unconfined': () => byCandidates([onGraph(almostUnconfined)], 2),
  packing: () => byCandidates([nearlyForced], 5),
  combined: () => byCandidates([...[almostTwins, almostFunnels, almostUnconfined].map(onGraph), nearlyForced], 4),
};

export type Branching = keyof typeof STRATEGIES;
export const BRANCHINGS = Object.keys(STRATEGIES) as readonly Branching[];

export function checkBranching(branching: string): void {
  if (Object.hasOwn(STRATEGIES, branching)) return;
  throw new RangeError(`Unknown branching "${branching}". Use ${BRANCHINGS.join(', ')}`);
}

export function createStrategy(branching: Branching): Strategy {
  return STRATEGIES[branching]();
}

/** Of the vertices of highest degree the heaviest, and of those the one with the fewest edges among its neighbours. */
function maxDegree({ graph }: Node): number {
  const { n, offsets, targets, weights } = graph;
  let tied = [0];
  for (let v = 1; v < n; v++) {
    const lead = graph.degree(v) - graph.degree(tied[0]) || weights[v] - weights[tied[0]];
    if (lead > 0) tied = [v];
    else if (lead === 0 && tied.length < 16) tied.push(v);
  }
  if (tied.length === 1) return tied[0];
  const around = new Marks(n);
  const edges = tied.map((v) => {
    around.clear();
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) around.add(targets[arc]);
    let count = 0;
    for (const u of graph.neighbors(v)) {
      for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) if (around.has(targets[arc])) count++;
    }
    return count;
  });
  return tied[edges.indexOf(Math.min(...edges))];
}

/** The vertices of the node that have these ids, in the same order. */
function present({ ids }: Node, wanted: Iterable<number>): number[] {
  const found: number[] = [];
  for (const id of wanted) {
    let low = 0;
    for (let high = ids.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (ids[middle] < id) low = middle + 1;
      else high = middle;
    }
    if (ids[low] === id) found.push(low);
  }
  return found;
}

function highestDegree(graph: Graph, vertices: number[]): number {
  return vertices.reduce((best, v) => (graph.degree(v) > graph.degree(best) ? v : best));
}

/** Works through a separator, and looks for another when none of it is left. */
function bySeparator(find: (node: Node) => number[], pause: number): Strategy {
  let separator: number[] = [];
  let wait = 0;
  return (node) => {
    let left = present(node, separator);
    if (left.length === 0 && wait-- <= 0) {
      left = find(node);
      separator = left.map((v) => node.ids[v]);
      wait = left.length === 0 ? pause : 0;
    }
    return left.length === 0 ? maxDegree(node) : highestDegree(node.graph, left);
  };
}

function byDissection(): Strategy {
  let order: number[] | undefined;
  return (node) => {
    order ??= dissectionOrder(node.graph, node.random, node.budget).map((v) => node.ids[v]);
    return present(node, order).at(0) ?? maxDegree(node);
  };
}

/** The candidate of highest degree, unless that is more than `tolerance` below the highest of all. */
function byCandidates(finders: ((node: Node) => number[])[], tolerance: number): Strategy {
  return (node) => {
    const { graph } = node;
    const fallback = maxDegree(node);
    const candidates = finders.flatMap((find) => find(node));
    node.budget.spend(finders.length * 10 * graph.m);
    if (candidates.length === 0) return fallback;
    const best = highestDegree(graph, candidates);
    return graph.degree(best) >= graph.degree(fallback) - tolerance ? best : fallback;
  };
}
