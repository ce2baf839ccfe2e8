import { type Graph, graphFromEdges, hasEqualWeights, Random, weightOf } from '@anticlique/graph';
import { advance, Budget, type Contender, driveSync, inTurns, Scheduler } from '@anticlique/runtime';
import { bruteForce, edgesOf, graphs, isIndependent, plantedInCliques, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { denseTactics } from '../src/dense-search.js';
import { countingSearches } from '../src/dense/equal-weights.js';
import { searchGains } from '../src/dense/gain-search.js';
import { loadMatrix } from '../src/dense/matrix.js';
import { SearchState } from '../src/search-state.js';

const [SWAPS, PENALTIES, CONFLICTS] = [0, 1, 2];

afterEach(() => vi.restoreAllMocks());

function searchesOf(state: SearchState): Contender[] {
  const matrix = driveSync(loadMatrix(state.graph, state.random.bits()));
  if (!matrix) throw new Error('The matrix did not load');
  return hasEqualWeights(state.graph)
    ? countingSearches(state, matrix)
    : [inTurns(searchGains(state, matrix, 0), () => 1)];
}

/**
 * Runs one tactic up to a target, and returns the weight of the best set that it proposed. Merging must not hide what
 * it proposes, so each set is checked on its own. The conflict search needs to know a set of about the right size.
 */
function bestOf(graph: Graph, tactic: number, target: number, work: number, seed = 1): number {
  const state = new SearchState(graph, seed);
  const tactics = searchesOf(state);
  if (tactic === CONFLICTS) driveSync(tactics[SWAPS].turn());
  let best = 0;
  vi.spyOn(state, 'propose').mockImplementation((set) => {
    expect(isIndependent(graph, set)).toBe(true);
    best = Math.max(best, weightOf(graph, set));
    return 0;
  });
  const task = new Scheduler([{ share: 1, turn: () => tactics[tactic].turn() }]).run();
  const budget = new Budget({ work });
  while (best < target && !budget.exhausted) if (advance(task, budget.slice(1))) break;
  return best;
}

/** The optimum of a graph that has few independent sets. */
function enumerate(graph: Graph, candidates = [...graph.weights.keys()]): number {
  return candidates.reduce((best, v, i) => {
    const rest = candidates.slice(0, i).filter((u) => !graph.hasEdge(u, v));
    return Math.max(best, graph.weights[v] + enumerate(graph, rest));
  }, 0);
}

test('each tactic proposes independent sets, and finds the optimum of small graphs', () => {
  const anyWeights = fc.oneof(graphs({ maxVertices: 24 }), graphs({ maxVertices: 15, maxWeight: 2 ** 49 }));
  fc.assert(
    fc.property(anyWeights, fc.nat(), (graph, seed) => {
      const optimum = bruteForce(graph);
      if (graph.m === 0) return;
      for (const tactic of hasEqualWeights(graph) ? [SWAPS, PENALTIES, CONFLICTS] : [0]) {
        const weight = bestOf(graph, tactic, optimum, 3e6, seed);
        // A graph may need too many cliques for it.
        if (tactic !== CONFLICTS || weight > 0) expect(weight).toBe(optimum);
      }
    }),
    { numRuns: 100, seed: 1 },
  );
});

test.each([63, 64, 65, 127, 128, 129])('%i vertices, at the edge of a word, are all searched', (n) => {
  const weighted = randomGraph(n, 0.7, 200, n);
  const heaviest = enumerate(weighted);
  expect(bestOf(weighted, 0, heaviest, 2e7)).toBe(heaviest);
  const equal = weighted.withWeights(weighted.weights.map(() => 7));
  const largest = enumerate(equal);
  for (const tactic of [SWAPS, PENALTIES]) expect(bestOf(equal, tactic, largest, 2e7)).toBe(largest);
});

test('sets stay independent where counts of neighbours wrap around', () => {
  for (const side of [32, 33, 34, 64, 65, 66]) {
    const edges = Array.from({ length: side * 20 }, (_, i): [number, number] => [
      i % side,
      side + Math.floor(i / side),
    ]);
    const graph = graphFromEdges(side + 20, edges);
    for (const tactic of [SWAPS, PENALTIES]) expect(bestOf(graph, tactic, Infinity, 1e6)).toBe(side);
    expect(bestOf(graph, CONFLICTS, Infinity, 1e6)).toBe(side);
  }
});

test.each([
  [30, 15, 290],
  [8, 70, 28],
])('the conflict search finds a set planted in %i cliques of %i vertices', (cliques, size, constraints) => {
  expect(bestOf(plantedInCliques(cliques, size, constraints, 1), CONFLICTS, cliques, 2e7)).toBe(cliques);
});

test('the conflict search leaves a graph that needs many cliques', () => {
  expect(bestOf(randomGraph(300, 0.5, 1, 1), CONFLICTS, Infinity, 1e7)).toBe(0);
});

test('penalties find a set that is planted among vertices of high degree', () => {
  const [n, planted] = [300, 16];
  const random = new Random(1);
  const edges = edgesOf(randomGraph(n, 0.5, 1, 1)).filter(([u, v]) => Math.max(u, v) >= planted);
  for (let v = planted; v < n; v++) for (let u = 0; u < planted; u++) if (random.float() < 0.15) edges.push([u, v]);
  expect(bestOf(graphFromEdges(n, edges), PENALTIES, planted, 2e7)).toBe(planted);
});

test('a graph whose matrix needs more than the least memory is searched to its last vertex', () => {
  const [cliques, size] = [100, 70];
  const edges: [number, number][] = [];
  for (let v = 0; v < cliques * size; v++) for (let u = v - (v % size); u < v; u++) edges.push([u, v]);
  const graph = graphFromEdges(cliques * size, edges);
  expect(bestOf(graph, CONFLICTS, cliques, 2e7)).toBe(cliques);
});

test('a tactic that is behind the best set claims less', () => {
  const graph = plantedInCliques(40, 19, 420, 1);
  const state = new SearchState(graph, 1);
  const [swaps, penalties] = searchesOf(state);
  driveSync(swaps.turn());
  const claim = penalties.share;
  driveSync(penalties.turn());
  expect(penalties.share).toBeGreaterThan(0);
  expect(penalties.share).toBeLessThan(claim);
});

test('there are no tactics for a sparse graph, and they end without WebAssembly', () => {
  expect(denseTactics(new SearchState(randomGraph(1000, 0.003, 9, 1), 1), 0)).toEqual([]);
  vi.spyOn(WebAssembly, 'Instance').mockImplementation(function () {
    throw new WebAssembly.CompileError('forbidden');
  });
  const state = new SearchState(randomGraph(50, 0.5, 1, 1), 1);
  expect(advance(new Scheduler(denseTactics(state, 0)).run(), new Budget({ work: 1e6 }))).toBe(true);
  expect(state.weight).toBe(0);
});
