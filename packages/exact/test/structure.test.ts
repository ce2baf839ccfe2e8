import { graphFromEdges, inducedSubgraph, connectedComponents, Random, weightOf } from '@anticlique/graph';
import { eliminateByFill, Elimination } from '@anticlique/graph/internal';
import { solveBipartite } from '@anticlique/reductions/internal';
import { Budget, driveSync } from '@anticlique/runtime';
import { bruteForce, edgesOf, graphs, highsOptimum, isIndependent, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Portfolio } from '../src/index.js';
import { solveChordal } from '../src/structure/chordal.js';
import { solveByElimination, WIDEST } from '../src/structure/dynamic-program.js';
import { eliminateByFrontier } from '../src/structure/frontier.js';
import { StructureSearch } from '../src/structure/structure-search.js';
import { prove } from './drive.js';

function firstComponent(graph) {
  const { vertices, offsets } = connectedComponents(graph);
  return inducedSubgraph(graph, vertices.slice(0, offsets[1]).sort());
}

function expectOptimal(graph, set, optimum = bruteForce(graph)) {
  expect(isIndependent(graph, set)).toBe(true);
  expect(weightOf(graph, set)).toBe(optimum);
}

function shuffled(n, edges, seed) {
  const random = new Random(seed);
  const names = Array.from({ length: n }, (_, v) => v);
  random.shuffle(names);
  const weights = names.map(() => 1 + random.int(200));
  return firstComponent(
    graphFromEdges(
      n,
      edges.map((edge) => edge.map((v) => names[v])),
      weights,
    ),
  );
}

function band(n, reach, seed) {
  const random = new Random(seed);
  const pairs = Array.from({ length: n * reach }, (_, i) => [
    Math.floor(i / reach),
    Math.floor(i / reach) + 1 + (i % reach),
  ]);
  return shuffled(
    n,
    pairs.filter(([, v]) => v < n && random.float() < 0.4),
    seed,
  );
}

const anyWeights = fc.oneof(
  graphs({ minVertices: 1, maxVertices: 22 }),
  graphs({ minVertices: 1, maxVertices: 15, maxWeight: 2 ** 49 }),
);
const connected = anyWeights.map(firstComponent);

it('the program is exact along a path and along a tree', () => {
  const property = fc.property(connected, (graph) => {
    const tree = new Elimination();
    expect(driveSync(eliminateByFill(graph, WIDEST, tree))).toBe(true);
    for (const plan of [tree, driveSync(eliminateByFrontier(graph, WIDEST))]) {
      expectOptimal(graph, driveSync(solveByElimination(graph, plan, () => true)));
    }
  });
  fc.assert(property, { numRuns: 300 });
});

it('uses all 32 bits, and refuses one vertex more', () => {
  const [widest, wider] = [32, 33].map((n) => randomGraph(n, 1, 100, 1));
  expectOptimal(
    widest,
    driveSync(solveByElimination(widest, driveSync(eliminateByFrontier(widest, WIDEST)), () => true)),
  );
  expect(driveSync(eliminateByFrontier(wider, WIDEST))).toBeUndefined();
  expect(driveSync(eliminateByFill(wider, WIDEST, new Elimination()))).toBe(false);
});

it('a flow solves the bipartite graphs, and no others', () => {
  const isBipartite = (graph) => {
    const cover = edgesOf(graph).flatMap(([u, v]) => [
      [u, graph.n + v],
      [v, graph.n + u],
    ]);
    return connectedComponents(graphFromEdges(2 * graph.n, cover)).count === 2;
  };
  const halved = anyWeights.map((graph) =>
    graphFromEdges(
      graph.n,
      edgesOf(graph).filter(([u, v]) => (u + v) % 2),
      graph.weights,
    ),
  );
  const property = fc.property(fc.oneof(connected, halved.map(firstComponent)), (graph) => {
    const set = driveSync(solveBipartite(graph));
    expect(set !== undefined).toBe(isBipartite(graph));
    if (set) expectOptimal(graph, set);
  });
  fc.assert(property, { numRuns: 300 });
});

it('solves every graph of intervals as chordal, and no other graph wrongly', () => {
  const spans = fc.array(fc.tuple(fc.nat(30), fc.nat(8)), { minLength: 1, maxLength: 24, size: 'max' });
  const property = fc.property(spans, fc.nat(), connected, (list, seed, other) => {
    const overlaps = ([a, long], [b, length]) => a <= b + length && b <= a + long;
    const edges = list.flatMap((span, v) =>
      list.slice(0, v).flatMap((earlier, u) => (overlaps(span, earlier) ? [[u, v]] : [])),
    );
    const graph = shuffled(list.length, edges, seed);
    expectOptimal(graph, driveSync(solveChordal(graph)));
    const set = driveSync(solveChordal(other));
    if (set) expectOptimal(other, set);
  });
  fc.assert(property, { numRuns: 300 });
});

it('finds the width of a shuffled band, and agrees with HiGHS and with a tree while traces are collected', async () => {
  const short = band(90, 8, 1);
  prove(short, [new StructureSearch(short)], await highsOptimum(short));
  const long = band(3000, 10, 2);
  const [path, tree] = [driveSync(eliminateByFrontier(long, WIDEST)), new Elimination()];
  expect(path.width).toBeLessThanOrEqual(13);
  driveSync(eliminateByFill(long, WIDEST, tree));
  const [first, second] = [path, tree].map((plan) => driveSync(solveByElimination(long, plan, () => true)));
  expectOptimal(long, first, weightOf(long, second));
  expect(isIndependent(long, second)).toBe(true);
});

it('proves a bushy graph of small width, which has no narrow path', async () => {
  const random = new Random(3);
  const bags = [[0, 1, 2, 3]];
  const edges = [];
  for (let v = 4; v < 900; v++) {
    const bag = bags[random.int(bags.length)].slice();
    edges.push(...bag.filter(() => random.float() < 0.7).map((u) => [u, v]));
    bag[random.int(4)] = v;
    bags.push(bag);
  }
  const graph = shuffled(900, edges, 3);
  expect(driveSync(eliminateByFrontier(graph, WIDEST))?.width).toBeUndefined();
  prove(graph, [new Portfolio(graph, { methods: ['structure'], reduce: false })], await highsOptimum(graph));
});

it('ends without a bound on a wide graph', () => {
  const graph = firstComponent(randomGraph(300, 0.04, 9, 1));
  const search = new StructureSearch(graph);
  search.run(new Budget());
  expect([search.promising, search.boundedBy]).toEqual([false, undefined]);
});
