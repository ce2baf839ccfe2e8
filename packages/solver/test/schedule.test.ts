// The schedule that users get follows the clock. Here the clock follows the work, so that each run repeats.
import { graphFromEdges } from '@anticlique/graph';
import { driveSync } from '@anticlique/runtime';
import { bruteForce, graphs, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solveSync } from '../src/index.js';
import { Run } from '../src/run.js';
import { prepare } from '../src/solve.js';

function solveAtPace(graph, options, workPerSecond = 1.5e8) {
  const timed = { budget: undefined };
  const run = new Run(options, () => (1000 * (timed.budget?.spent ?? 0)) / workPerSecond);
  timed.budget = run.budget;
  return driveSync(prepare(graph, run), run.budget);
}

const named = ({ stats }, name) => stats.methods.filter((method) => method.name === name);
const open = randomGraph(6000, 0.002, 100, 3);

it.each([1.5e8, 1.5e7])('keeps its limit on a machine that does %d units a second', (pace) => {
  const { stats } = solveAtPace(open, { timeLimit: 0.3 }, pace);
  expect(stats.ended).toBe('time-limit');
  expect(stats.seconds).toBeGreaterThan(0.28);
  expect(stats.seconds).toBeLessThan(0.32);
});

it('repeats', () => {
  const [first, second] = [0, 1].map(() => solveAtPace(open, { timeLimit: 0.1 }));
  expect(second).toMatchObject({
    vertices: first.vertices,
    bound: first.bound,
    stats: { methods: first.stats.methods },
  });
});

it('searches first under a tight limit, and starts the rules after a fifth of it', () => {
  const result = solveAtPace(open, { timeLimit: 0.2 });
  expect(named(result, 'quick-rules')).toEqual([]);
  expect(named(result, 'adaptive')[0].start).toBeLessThan(0.005);
  expect(named(result, 'reduce')[0].start).toBeCloseTo(0.04, 2);
});

it('bounds by a clique cover under a limit of a few passes', () => {
  const dense = randomGraph(1500, 0.2, 100, 1);
  const { bound } = solveAtPace(dense, { timeLimit: (5 * (dense.n + 2 * dense.m)) / 1.5e8 });
  expect(bound).toBeLessThanOrEqual(solveSync(dense, { algorithm: 'greedy' }).bound);
});

it('stops rules that do not pay, and leaves most of the work to the heuristic where no proof is in sight', () => {
  const result = solveAtPace(open, { timeLimit: 1 });
  const share = (name) => named(result, name).reduce((sum, { work }) => sum + work, 0) / result.stats.work;
  expect(named(result, 'reduce')[0].verdict).toBe('finished');
  expect(share('reduce')).toBeLessThan(0.15);
  expect(share('adaptive')).toBeGreaterThan(0.7);
});

it('proves an easy graph before any search starts', () => {
  const rungs = Array.from({ length: 1000 }, (_, i) => [2 * i, 2 * i + 1]);
  const rails = Array.from({ length: 1998 }, (_, v) => [v, v + 2]);
  const result = solveAtPace(graphFromEdges(2000, [...rungs, ...rails]), { timeLimit: 10 });
  expect(result).toMatchObject({ optimal: true, weight: 1000 });
  expect(named(result, 'adaptive')).toEqual([]);
});

it('gives most of the work to a proof that is on course', () => {
  const result = solveAtPace(randomGraph(220, 0.2, 100, 1), { timeLimit: 10 });
  const [proof] = named(result, 'clique-search');
  expect([result.optimal, proof.verdict]).toEqual([true, 'closed']);
  expect(proof.work).toBeGreaterThan(0.6 * result.stats.work);
});

it('accounts for the weight and the bound, in the units of the caller', () => {
  const graph = open.withWeights(open.weights.map((weight) => weight / 10));
  const { weight, bound, stats } = solveAtPace(graph, { algorithm: 'hils', timeLimit: 0.05 });
  const total = (figure) => stats.methods.reduce((sum, method) => sum + method[figure], 0);
  expect(total('gained')).toBeCloseTo(weight, 6);
  expect(graph.weights.reduce((sum, each) => sum + each) - total('tightened')).toBeCloseTo(bound, 6);
});

it('is right on disjoint unions that are too large for the opening clique search, at any limit', () => {
  const parts = fc.array(graphs({ minVertices: 14, maxVertices: 22 }), { minLength: 18, maxLength: 22 });
  const settings = fc.record({
    algorithm: fc.constantFrom('auto', 'auto', 'portfolio', 'kermis', 'htwis', 'greedy'),
    reduce: fc.constantFrom(undefined, 'none', 'fast'),
    timeLimit: fc.constantFrom(1e-5, 1e-3, 0.02),
  });
  const property = fc.property(parts, settings, (pieces, options) => {
    const [edges, weights] = [[], []];
    for (const { n, offsets, targets, weights: own } of pieces) {
      for (let v = 0; v < n; v++) {
        for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
          edges.push([weights.length + v, weights.length + targets[arc]]);
      }
      weights.push(...own);
    }
    const graph = graphFromEdges(weights.length, edges, weights);
    const optimum = pieces.reduce((sum, piece) => sum + bruteForce(piece), 0);
    const { weight, bound } = solveAtPace(graph, options);
    expect(weight).toBeLessThanOrEqual(optimum);
    expect(bound).toBeGreaterThanOrEqual(optimum);
    expect(solveSync(graph)).toMatchObject({ weight: optimum, optimal: true });
  });
  fc.assert(property, { numRuns: 40 });
});
