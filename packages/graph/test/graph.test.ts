import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  checkSolution,
  complement,
  connectedComponents,
  Graph,
  GraphBuilder,
  graphFromEdges,
  inducedSubgraph,
  makeMaximal,
  toIndicator,
  toVertices,
} from '../src/index.js';

const N = 9;
const edgeLists = fc.array(fc.tuple(fc.nat(N - 1), fc.nat(N - 1)), { maxLength: 60 });
const subsets = fc.shuffledSubarray([...Array(N).keys()]);
const joins = (edges, u, v) => u !== v && edges.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
const pairsOf = (items) => items.flatMap((u) => items.filter((v) => v !== u).map((v) => [u, v]));
const all = [...Array(N).keys()];

describe('GraphBuilder', () => {
  it('sorts, mirrors and deduplicates any edge list', () => {
    fc.assert(
      fc.property(edgeLists, (edges) => {
        const graph = graphFromEdges(N, edges);
        for (const v of all) expect([...graph.neighbors(v)]).toEqual(all.filter((u) => joins(edges, u, v)));
        for (const [u, v] of pairsOf(all)) expect(graph.hasEdge(u, v)).toBe(joins(edges, u, v));
      }),
    );
  });

  it('reports loops and refuses unknown vertices and non-finite weights', () => {
    const builder = new GraphBuilder(1);
    builder.addEdge(builder.addVertex(2.5), 1);
    expect(builder.loops).toEqual([1]);
    expect([...builder.build().weights]).toEqual([1, 2.5]);
    for (const v of [-1, 2, 0.5, NaN]) expect(() => builder.addEdge(0, v)).toThrow(/no vertex/);
    expect(() => builder.setWeight(0, NaN)).toThrow(/finite/);
  });
});

it('keeps loops through copies and subgraphs, and asks a cover to cover them', () => {
  const graph = graphFromEdges(3, [
    [2, 2],
    [0, 1],
    [2, 2],
  ]);
  for (const copy of [graph, new Graph(graph.buffer), graph.withWeights([1, 2, 3])])
    expect([...copy.loops]).toEqual([2]);
  expect([...inducedSubgraph(graph, [2, 0]).loops]).toEqual([0]);
  const violation = (set, ...rest) => checkSolution(graph, Uint8Array.from(set), ...rest).violation;
  expect(violation([1, 0, 0], 'vertex-cover')).toEqual([2, 2]);
  expect(violation([1, 0, 0], 'vertex-cover', 'ignore')).toBeUndefined();
  expect(violation([1, 0, 1])).toBeUndefined();
  expect(violation([1, 0, 1], 'independent-set', 'forbid')).toEqual([2, 2]);
  expect(() => violation([1, 0, 0], 'cover')).toThrow(/problem must be/);
});

it('weighs a set whose weights cancel', () => {
  expect(checkSolution(graphFromEdges(3, [], [1e17, 3, -1e17]), Uint8Array.of(1, 1, 1)).weight).toBe(3);
});

it('names the size of a graph that is too large', () => {
  expect(() => graphFromEdges(2 ** 33, [])).toThrow(/holds up to 2147483646 vertices/);
  vi.stubGlobal('SharedArrayBuffer', function () {
    throw new RangeError('Array buffer allocation failed');
  });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(() => Graph.allocate(1e6, 1e9)).toThrow(/not enough memory .* 1000000000 edges, which take 8012 MB/);
});

it('reopens a graph from its shared buffer', () => {
  const graph = graphFromEdges(3, [[0, 2]], [4, 5, 6]);
  expect(graph.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect(new Graph(graph.buffer)).toEqual(graph);
  expect(complement(graph).toShared().buffer).toBeInstanceOf(SharedArrayBuffer);
});

it('takes induced subgraphs and complements', () => {
  fc.assert(
    fc.property(edgeLists, subsets, (edges, vertices) => {
      const subgraph = inducedSubgraph(graphFromEdges(N, edges, all), vertices);
      const opposite = complement(subgraph);
      expect([...opposite.weights]).toEqual(vertices);
      for (const [i, j] of pairsOf([...vertices.keys()])) {
        expect(subgraph.hasEdge(i, j)).toBe(joins(edges, vertices[i], vertices[j]));
        expect(opposite.hasEdge(i, j)).toBe(!subgraph.hasEdge(i, j));
      }
    }),
  );
  expect(() => inducedSubgraph(graphFromEdges(2, []), [1, 1])).toThrow(/repeated/);
});

it('finds the components that label spreading finds', () => {
  fc.assert(
    fc.property(edgeLists, (edges) => {
      const label = [...all];
      for (let round = 0; round < N; round++)
        for (const [u, v] of edges) label[u] = label[v] = Math.min(label[u], label[v]);
      const { count, componentOf, vertices, offsets } = connectedComponents(graphFromEdges(N, edges));
      expect(count).toBe(new Set(label).size);
      for (const [u, v] of pairsOf(all)) expect(componentOf[u] === componentOf[v]).toBe(label[u] === label[v]);
      for (const v of all) expect(vertices.subarray(offsets[componentOf[v]], offsets[componentOf[v] + 1])).toContain(v);
    }),
  );
});

it('checks all three problems by their definitions', () => {
  fc.assert(
    fc.property(edgeLists, subsets, (edges, chosen) => {
      const graph = graphFromEdges(N, edges);
      const set = toIndicator(N, chosen);
      const independent = (vertices) => pairsOf(vertices).every(([u, v]) => !joins(edges, u, v));
      expect(checkSolution(graph, set)).toMatchObject({ valid: independent(chosen), size: chosen.length });
      expect(checkSolution(graph, set, 'vertex-cover').valid).toBe(edges.every(([u, v]) => set[u] || set[v]));
      expect(checkSolution(graph, set, 'clique').valid).toBe(pairsOf(chosen).every(([u, v]) => joins(edges, u, v)));
    }),
    { numRuns: 500 },
  );
});

it('fills a set up without negative vertices', () => {
  const set = toIndicator(5, [1]);
  makeMaximal(
    graphFromEdges(
      5,
      [
        [0, 1],
        [2, 3],
      ],
      [1, 1, 1, 1, -1],
    ),
    set,
    [4, 3, 2, 1, 0],
  );
  expect(toVertices(set)).toEqual([1, 3]);
});
