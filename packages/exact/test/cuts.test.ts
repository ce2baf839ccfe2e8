import { graphFromEdges, Random, weightOf } from '@anticlique/graph';
import { type Highs, loadHighs } from '@anticlique/lp';
import { Budget, drive, driveSync, runFor, scaleWeights } from '@anticlique/runtime';
import { bruteForce, graphs, independentSets, isIndependent, plantedInCliques, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { excessOf } from '../src/cuts/cut.js';
import { CutSearch } from '../src/cuts/cut-search.js';
import { PackingLp } from '../src/cuts/packing-lp.js';
import { Level, Separator } from '../src/cuts/separator.js';
import { CliqueSearch, laneMemory, Portfolio } from '../src/index.js';
import { JobBoard } from '../src/lanes/job-board.js';
import { Lanes } from '../src/lanes/lanes.js';
import { TUNING } from '../src/tuning.js';
import { prove } from './drive.js';

const highs = (await loadHighs()) as Highs;
const RUNS = Number(process.env.RUNS ?? 1);
const tuned = { ...TUNING };
afterEach(() => void (Object.assign(TUNING, tuned), vi.restoreAllMocks()));

/** Whatever the gap, and with few cuts, so that small graphs need a tree. */
function favourTrees() {
  Object.assign(TUNING, {
    widestGap: 1e30,
    workBeforeLoading: 0,
    violation: 0.3,
    stalledShare: 1e9,
    stalledNarrowShare: 1e9,
  });
}

function started(graph, options = {}) {
  const search = new CutSearch(graph, { warn: expect.fail, ...options });
  search.offer(Uint8Array.from(graph.weights, (_, v) => Number(v === 0)));
  return search;
}

function optimumOf(graph) {
  const search = new CliqueSearch(graph);
  search.run(new Budget());
  return search.weight;
}

test('every cut holds for every independent set', () => {
  let rounded = 0;
  const sizes = fc.tuple(fc.integer({ min: 9, max: 18 }), fc.constantFrom(0.25, 0.4, 0.6), fc.constantFrom(1, 3, 50));
  const property = fc.property(sizes, fc.nat(), ([n, density, maxWeight], seed) => {
    const graph = randomGraph(n, density, maxWeight, seed);
    const sets = Array.from(independentSets(graph), (set) => Float64Array.from(set));
    const lp = new PackingLp(highs, graph.weights, { floor: 0, secondsLeft: Infinity });
    const separator = new Separator(graph, lp);
    for (let round = 0; round < 6; round++) {
      const cuts = driveSync(separator.separate(driveSync(lp.solve()), Level.rounding));
      expect(cuts.filter((cut) => sets.some((set) => excessOf(cut, set) > 0))).toEqual([]);
      rounded += cuts.filter((cut) => cut.coefficients).length;
      lp.add(cuts);
    }
    lp.release();
  });
  fc.assert(property, { numRuns: 100 * RUNS });
  expect(rounded).toBeGreaterThan(50);
});

test('branch-and-cut proves the optimum to the integer: small, huge, nearly tied and fractional weights', () => {
  favourTrees();
  const reweigh = fc.constantFrom(
    (weight) => weight,
    (_, random) => 1 + Math.floor(random.float() * 2 ** 24) * 2 ** 24 + random.int(2 ** 24),
    (_, random) => 2 ** 47 + random.int(3),
    (_, random) => (1 + random.int(1e9)) / 7e3,
  );
  const property = fc.property(graphs({ minVertices: 10, maxVertices: 30 }), reweigh, fc.nat(), (plain, draw, seed) => {
    const random = new Random(seed);
    const graph = plain.withWeights(scaleWeights(plain.weights.map((weight) => draw(weight, random))).integers);
    if (graph.m > 0) prove(graph, [started(graph)], bruteForce(graph), { slice: 200_000 });
  });
  fc.assert(property, { numRuns: 120 * RUNS });
});

test('duals that are wrong cost time, and no correctness', () => {
  favourTrees();
  const random = new Random(1);
  const model = highs.createModel();
  const { getSolution } = Object.getPrototypeOf(model);
  vi.spyOn(Object.getPrototypeOf(model), 'getSolution').mockImplementation(function (this: unknown) {
    const solution = getSolution.call(this);
    solution.rowDual.forEach((dual, row) => (solution.rowDual[row] = dual * (0.7 + 0.6 * random.float())));
    return solution;
  });
  model.dispose();
  for (let seed = 0; seed < 5; seed++) {
    const graph = randomGraph(16, 0.3, 100, seed);
    prove(graph, [started(graph)], bruteForce(graph), { slice: 200_000 });
  }
});

test('lanes split the tree, also while their models are freed and rebuilt', () => {
  favourTrees();
  Object.assign(TUNING, { residentModels: 2, offeredLevels: 0 });
  const take = vi.spyOn(JobBoard.prototype, 'take');
  for (let seed = 0; seed < 2 * RUNS; seed++) {
    const graph = randomGraph(50, 0.2, seed % 2 ? 1 : 30, seed);
    const memory = laneMemory(3);
    const board = (lane) => new Lanes({ lane, lanes: 3, memory }).board(0, 'branch-cut');
    const searches = [0, 1, 2].map((lane) => started(graph, { board: board(lane) }));
    prove(graph, searches, optimumOf(graph), { slice: 100_000 });
  }
  expect(take.mock.results.filter(({ value }) => value).length).toBeGreaterThan(2);
});

/** Items that each take four of some resources: a clique for each resource. */
function packing(items: number, resources: number, seed: number) {
  const random = new Random(seed);
  const worth = Array.from({ length: resources }, () => 2 ** 36 + random.int(4) * 2 ** 24 + random.int(3));
  const takes = Array.from({ length: items }, () => {
    const all = [...worth.keys()];
    random.shuffle(all);
    return all.slice(0, 4);
  });
  const groups = worth.map((_, r) => Int32Array.from([...takes.keys()].filter((v) => takes[v].includes(r))));
  const edges = groups.flatMap((group) => [...group].flatMap((u, i) => [...group.slice(0, i)].map((v) => [u, v])));
  const weights = takes.map((own) => own.reduce((sum, r) => sum + worth[r], 0));
  return { graph: graphFromEdges(items, edges, weights), groups };
}

test('the portfolio takes groups, ignores those that are no cliques, and repeats under a work limit', async () => {
  const { graph, groups } = packing(120, 18, 1);
  const runs = [];
  for (let run = 0; run < 2; run++) {
    const all = Int32Array.from(graph.weights.keys());
    const methods = ['local-search', 'branch-cut'] as const;
    const search = new Portfolio(graph, { reduce: false, methods, groups: [...groups, all] });
    const budget = new Budget({ work: 3e8 });
    await drive(
      runFor((slice) => search.run(slice), Infinity, budget),
      budget,
    );
    expect(isIndependent(graph, search.best())).toBe(true);
    expect([weightOf(graph, search.best()), search.bound]).toEqual([optimumOf(graph), search.weight]);
    expect([search.boundedBy, search.warnings]).toEqual(['branch-cut', []]);
    runs.push([budget.spent, search.best()]);
  }
  expect(runs[0]).toEqual(runs[1]);
});

test('a tree whose bound stays flat does not expect to end soon', () => {
  favourTrees();
  const graph = plantedInCliques(40, 19, 400, 1);
  const search = started(graph);
  search.raiseFloor(39);
  for (let turn = 0; turn < 100; turn++) search.run(new Budget({ work: 2e6 }));
  expect(search.bound).toBe(40);
  expect(search.forecast).toBeGreaterThan(10 * 2e8);
  search.dispose();
});

test('a failure of HiGHS is a warning, and the other methods go on', () => {
  favourTrees();
  vi.spyOn(PackingLp.prototype, 'add').mockImplementation(() => {
    throw new Error('out of memory');
  });
  const graph = randomGraph(130, 0.1, 50, 1);
  const search = new Portfolio(graph, { reduce: false, methods: ['branch-cut'] });
  search.run(new Budget({ work: 1e8 }));
  expect(search.warnings).toEqual([expect.stringMatching(/HiGHS failed.*out of memory/)]);
  expect(search.bound).toBeGreaterThanOrEqual(optimumOf(graph));
});
