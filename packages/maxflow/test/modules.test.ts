import { afterEach, expect, it, vi } from 'vitest';
import { expectProved } from './cost-oracle.js';
import { layers } from './oracle.js';

afterEach(() => void vi.unstubAllGlobals());

/** A fresh copy of the entries, and a count of the WebAssembly instances that they make. */
async function load(hasWebAssembly) {
  const made = { instances: 0 };
  const { Module, Memory, Instance } = WebAssembly;
  class Counted extends Instance {
    constructor(...parts) {
      super(...parts);
      made.instances++;
    }
  }
  vi.stubGlobal('WebAssembly', hasWebAssembly ? { Module, Memory, Instance: Counted } : undefined);
  vi.resetModules();
  return { made, ...(await import('../src/min-cost.js')), ...(await import('../src/global-cut.js')) };
}

/** Costs of very different sizes, some 0 and some negative. */
function costProblem(count, width) {
  const { n, arcs } = layers(count, width);
  const cost = (arc) => [0, -3, 1e7][arc % 23] ?? (arc * arc) % 997;
  const supplies = Array(n)
    .fill(0)
    .with(0, 150 * width)
    .with(1, -150 * width);
  return { nodeCount: n, arcs: arcs.map(([u, v, capacity], arc) => [u, v, capacity, cost(arc)]), supplies };
}

it.each([true, false])('solves larger problems, with WebAssembly: %s', async (hasWebAssembly) => {
  const { made, minCostFlow, globalMinCut, assignment } = await load(hasWebAssembly);
  for (const problem of [costProblem(30, 80), costProblem(8, 30), costProblem(200, 12)]) {
    for (const algorithm of ['auto', 'network-simplex', 'cost-scaling']) {
      expectProved(problem, minCostFlow(problem, { algorithm }));
    }
  }
  const problem = costProblem(30, 80);
  for (const algorithm of ['network-simplex', 'cost-scaling']) {
    expect(minCostFlow(problem, { algorithm, shouldStop: () => true }).status).toBe('interrupted');
    const supplies = problem.supplies.map((supply) => 15 * supply);
    expect(minCostFlow({ ...problem, supplies }, { algorithm }).status).toBe('infeasible');
  }

  // Two rings in which each node has four edges, joined by three.
  const ring = (start) =>
    Array.from({ length: 2000 }, (_, i) => [start + (i >> 1), start + (((i >> 1) + 1 + (i & 1)) % 1000)]);
  const edges = [...ring(0), ...ring(1000), [0, 1000], [300, 1300], [600, 1600]];
  expect(globalMinCut({ nodeCount: 2000, edges }).value).toBe(3);
  const products = Array.from({ length: 100 }, (_, i) => Array.from({ length: 100 }, (_, j) => i * j));
  expect(assignment(products).cost).toBe((100 * 99 * 98) / 6);
  expect(made.instances > 0).toBe(hasWebAssembly);
});

it('cost scaling leaves loops to the simplex method', async () => {
  const { minCostFlow } = await load(true);
  const large = costProblem(30, 80);
  for (let v = 0; v < large.nodeCount; v++) large.arcs.push([v, v, 50, v % 7 === 0 ? -2 : 1 + (v % 40)]);
  // Flow round this loop would lead to a bucket below 0, which only the checked build notices.
  const arcs = [[0, 0, 9, 7], [0, 1, 2, 17], [0, 1, 2, 7], [1, 2, 3, 1000]]; // prettier-ignore
  const small = { nodeCount: 3, arcs, supplies: [3, 0, -3] };
  for (const problem of [large, small]) expectProved(problem, minCostFlow(problem, { algorithm: 'cost-scaling' }));
});
