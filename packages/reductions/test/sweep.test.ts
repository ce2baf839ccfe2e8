import { graphFromEdges, Random, weightOf } from '@anticlique/graph';
import { driveSync } from '@anticlique/runtime';
import { graphs, highsOptimum, isIndependent, isMaximal } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { presetRules, reduce, Reducer, resolveRules } from '../src/index.js';
import { Sweep, SWEPT_RULES } from '../src/sweep/sweep.js';
import { TUNING } from '../src/tuning.js';
import { checkKernel } from './checks.js';

/** A sparse graph whose first vertices are hubs, with degrees around the longest list that the sweep follows. */
function withHubs(n, maxWeight, seed) {
  const random = new Random(seed);
  const edges = Array.from({ length: n }, () => [random.int(n), random.int(n)]);
  for (let hub = 0; hub < 4; hub++) for (let i = 0; i < 60 + 30 * hub; i++) edges.push([hub, random.int(n)]);
  const weights = Array.from({ length: n }, (_, v) => 1 + random.int(v < 4 ? 30 * maxWeight : maxWeight));
  return graphFromEdges(n, edges, weights);
}

it.each([2, 3, 4, 5])('keeps the optimum with its first %d rules, which all fire while no other does', (rules) => {
  const applied = SWEPT_RULES.map(() => 0);
  fc.assert(
    fc.property(graphs({ maxVertices: 24 }), fc.nat(1), (shape, lowered) => {
      const graph = shape.withWeights(shape.weights.map((weight) => weight - lowered));
      const sweep = driveSync(Sweep.start(graph, { rules }));
      driveSync(sweep.sweeping());
      checkKernel(graph, driveSync(sweep.takeKernel()));
      SWEPT_RULES.forEach(({ name }, rule) => (applied[rule] += sweep.stats()[name]?.applied ?? 0));
    }),
    { numRuns: 700 },
  );
  expect(applied.map((count) => count > 0)).toEqual(SWEPT_RULES.map((_, rule) => rule < rules));
});

it('keeps the optimum with the single-edge rules, which remove more', () => {
  let removed = 0;
  fc.assert(
    fc.property(graphs({ maxVertices: 24 }), (graph) => {
      const sweep = driveSync(Sweep.start(graph));
      driveSync(sweep.sweeping());
      removed += sweep.left.n;
      sweep.reduce();
      removed -= sweep.left.n;
      checkKernel(graph, driveSync(sweep.takeKernel()));
    }),
    { numRuns: 1500 },
  );
  expect(removed).toBeGreaterThan(100);
});

it('keeps the optimum with structions, also when their room runs out', () => {
  let applied = 0;
  fc.assert(
    fc.property(graphs({ minVertices: 12, maxVertices: 30 }), fc.constantFrom(1, 5, 1000), (graph, spare) => {
      const sweep = driveSync(Sweep.start(graph, { spare }));
      driveSync(sweep.sweeping());
      driveSync(sweep.applyingStructions());
      checkKernel(graph, driveSync(sweep.takeKernel()));
      applied += sweep.stats()['extended-struction']?.applied ?? 0;
    }),
    { numRuns: 1500 },
  );
  expect(applied).toBeGreaterThan(300);
});

/** Sweeps with structions, and then with blow-up. */
function blownUp(graph, spare) {
  const sweep = driveSync(Sweep.start(graph, { spare }));
  driveSync(sweep.sweeping());
  driveSync(sweep.applyingStructions());
  const before = sweep.left.n;
  driveSync(sweep.blowingUp('blow-up'));
  expect(sweep.stats()['blow-up'].removed).toBe(before - sweep.left.n);
  expect(sweep.left.n).toBeLessThanOrEqual(before);
  return sweep;
}

it('keeps the optimum with blow-up, also when its room runs out', () => {
  let kept = 0;
  fc.assert(
    fc.property(graphs({ minVertices: 16, maxVertices: 30 }), fc.constantFrom(10, 40, 1000), (graph, spare) => {
      const sweep = blownUp(graph, spare);
      checkKernel(graph, driveSync(sweep.takeKernel()));
      kept += sweep.stats()['blow-up'].applied;
    }),
    { numRuns: 1000 },
  );
  expect(kept).toBeGreaterThan(100);
});

it('undoes the trials that fail, beside hubs too', async () => {
  for (let seed = 0; seed < 6; seed++) {
    const random = new Random(seed);
    const n = 110;
    const edges = Array.from({ length: 300 + 20 * seed }, () => [random.int(n), random.int(n)]);
    for (let v = 1; v < 90; v++) edges.push([0, v]);
    const weights = Array.from({ length: n }, (_, v) => (v === 0 ? 900 : 30 + random.int(70)));
    const graph = graphFromEdges(n, edges, weights);
    const sweep = blownUp(graph, 10_000);
    const kernel = driveSync(sweep.takeKernel());
    expect(sweep.stats()['blow-up'].applied).toBeGreaterThan(0);
    expect(kernel.offset + (kernel.graph.n && (await highsOptimum(kernel.graph)))).toBe(await highsOptimum(graph));
    const lifted = kernel.lift(kernel.project(new Uint8Array(n)));
    expect(isIndependent(graph, lifted)).toBe(true);
    expect(weightOf(graph, lifted)).toBeGreaterThanOrEqual(kernel.offset);
  }
});

it('empties a lattice as the flow does, in several sweeps', () => {
  const random = new Random(1);
  const side = 70;
  const edges = [];
  for (let v = 0; v < side * side; v++) {
    if (v % side > 0) edges.push([v, v - 1]);
    if (v >= side) edges.push([v, v - side]);
  }
  const weights = Array.from({ length: side * side }, () => 1 + random.int(200));
  const graph = graphFromEdges(side * side, edges, weights);
  const start = vi.spyOn(Sweep, 'start');
  const { mostSpare } = TUNING;
  onTestFinished(() => {
    start.mockRestore();
    TUNING.mostSpare = mostSpare;
  });
  TUNING.mostSpare = 3000;
  const { kernel, stats } = reduce(graph);
  expect(start.mock.calls.filter(([, { spare }]) => spare > 0).length).toBeGreaterThan(1);
  expect(stats['blow-up-fast'].applied).toBeGreaterThan(0);
  const byFlow = reduce(graph, { rules: ['cwis'] }).kernel;
  expect([kernel.graph.n, byFlow.graph.n, kernel.offset]).toEqual([0, 0, byFlow.offset]);
  const lifted = kernel.lift(new Uint8Array(0));
  expect([weightOf(graph, lifted), isIndependent(graph, lifted)]).toEqual([kernel.offset, true]);
});

it.each([1, 100, 2 ** 40])('agrees with HiGHS around hubs, with weights up to %d', async (scale) => {
  for (let seed = 0; seed < 4; seed++) {
    const small = withHubs(600, Math.min(scale, 100), seed);
    const factor = scale > 100 ? scale / 128 : 1;
    const graph = small.withWeights(small.weights.map((weight) => weight * factor));
    const optimum = factor * (await highsOptimum(small));
    const reducer = new Reducer(graph, resolveRules(presetRules('full', graph)), { renumber: true });
    expect(reducer.graph.n).toBeLessThan(graph.n / 2);
    reducer.run();
    const lifted = reducer.lift();
    expect([reducer.graph.n, weightOf(graph, lifted), isIndependent(graph, lifted)]).toEqual([0, optimum, true]);

    const sweep = driveSync(Sweep.start(graph));
    sweep.run();
    expect(isIndependent(graph, sweep.best()) && isMaximal(graph, sweep.best())).toBe(true);
    expect(weightOf(graph, sweep.best())).toBeGreaterThanOrEqual(sweep.offset);
    expect(sweep.bound).toBeGreaterThanOrEqual(optimum);
  }
});

it('declines a graph that is too large for its memory', () => {
  const graph = graphFromEdges(2, [[0, 1]]);
  expect(driveSync(Sweep.start({ ...graph, m: 2 ** 29 }))).toBeUndefined();
});
