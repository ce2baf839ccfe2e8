import { expect, it, vi } from 'vitest';
import { pack, packSync } from '../src/index.js';

const controller = vi.hoisted(() => new AbortController());

vi.mock('@anticlique/solver', async (original) => {
  const solver = await original<typeof import('@anticlique/solver')>();
  return { ...solver, solve: (graph, options) => solver.solve(graph, options).finally(() => controller.abort()) };
});

it("keeps the graph solver's answer when the call ends with it", async () => {
  const items = Array.from({ length: 60 }, (_, item) => item);
  const model = {
    weights: items.map((item) => 1 + ((item * 37) % 11)),
    pairs: items.flatMap((item) => [item, (item + 1) % 60, item, (item + 8) % 60]),
  };
  const { weight } = packSync(model, { timeLimit: 0 });
  const result = await pack(model, { timeLimit: 0, threads: 1, signal: controller.signal });
  expect(controller.signal.aborted).toBe(true);
  expect(result).toMatchObject({ weight, bound: weight, optimal: true });
});
