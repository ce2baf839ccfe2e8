import { graphFromEdges, weightOf } from '@anticlique/graph';
import { independentSets } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reduceOnRanks, solveOnRanks } from '../src/index.js';
import { onRanks, runs, wholeSet } from './ranks.js';

async function exhaustive(kernel) {
  const set = [...independentSets(kernel)].reduce((a, b) => (weightOf(kernel, b) > weightOf(kernel, a) ? b : a));
  return { set, bound: weightOf(kernel, set) };
}

const tiered = graphFromEdges(
  6,
  [
    [0, 1],
    [2, 3],
    [3, 4],
    [4, 5],
  ],
  [1e20, 2e20, 3, 7, 3, 1],
);

it.each([
  ['independent-set', '010101'],
  ['vertex-cover', '101010'],
])('lets the small weights decide the %s', async (problem, expected) => {
  for (let ranks = 1; ranks <= 4; ranks++) {
    const results = await onRanks({ graph: tiered, ranks, seed: ranks }, (graph) => solveOnRanks(graph, { problem }));
    expect([wholeSet(results).join(''), results[0].optimal]).toEqual([expected, true]);
  }
});

/** Each weight is a small number times ten to one of these. Factors of 15 digits do not fit, and are rounded. */
it.each([
  [[0, 20], 1],
  [[-3, 12, 40], 1],
  [[-9, 0], 1],
  [[-15, 0, 15], 15],
])('agrees with BigInt brute force on powers %j with %d digits', async (powers, digits) => {
  const property = fc.asyncProperty(
    runs({ maxVertices: 9 }),
    fc.array(fc.tuple(fc.integer({ min: -2, max: 10 ** digits - 1 }), fc.constantFrom(...powers)), { minLength: 9 }),
    fc.boolean(),
    async (run, drawn, isCover) => {
      const terms = drawn.slice(0, run.graph.n);
      const graph = run.graph.withWeights(terms.map(([factor, power]) => Number(`${factor}e${power}`)));
      const exact = terms.map(([factor, power]) => BigInt(factor) * 10n ** BigInt(power + 15));
      const valueOf = (set) => exact.reduce((sum, weight, v) => sum + (set[v] ? weight : 0n), 0n);
      const best = [...independentSets(graph)].reduce((a, b) => (valueOf(b) > valueOf(a) ? b : a));
      const optimum = valueOf(isCover ? best.map((chosen) => 1 - chosen) : best);
      const options = { problem: isCover ? 'vertex-cover' : 'independent-set', finish: { solver: exhaustive } };
      const results = await onRanks({ ...run, graph }, (input) => solveOnRanks(input, options));
      const found = valueOf(wholeSet(results));
      const { weight, bound, optimal } = results[0];
      if (digits === 1) expect([found, optimal]).toEqual([optimum, true]);
      const [value, target] = [found, optimum].map((sum) => Number(sum) / 1e15);
      // Negative weights of a cover may cancel.
      const noise = 1e-14 * (Math.abs(value) + graph.weights.reduce((sum, own) => sum - Math.min(own, 0), 0));
      expect(Math.abs(weight - value)).toBeLessThanOrEqual(noise);
      expect(isCover ? target - bound : bound - target).toBeGreaterThanOrEqual(-noise);
      if (optimal) expect(Math.abs(target - value)).toBeLessThanOrEqual(1e-9 * Math.abs(value) + noise);
    },
  );
  await fc.assert(property, { numRuns: 80 });
});

it('keeps one scale for a kernel, also after a solve', async () => {
  const graph = graphFromEdges(2, [[0, 1]], [0.25, 1.5]);
  const [{ offset, scale }] = await onRanks({ graph, ranks: 2, seed: 1 }, async (input) => {
    await solveOnRanks(input, { problem: 'vertex-cover' });
    return reduceOnRanks(input);
  });
  expect([offset, scale]).toEqual([150, 100]);
  await expect(onRanks({ graph: tiered, ranks: 2, seed: 1 }, (input) => reduceOnRanks(input))).rejects.toThrow(/round/);
});

it('takes a bound below the weight for an error', async () => {
  const graph = graphFromEdges(
    3,
    [
      [0, 1],
      [1, 2],
    ],
    [2, 3, 2],
  );
  const solver = async (_, set) => ({ set, bound: 1 });
  const solving = onRanks({ graph, ranks: 2, seed: 1 }, (input) =>
    solveOnRanks(input, { algorithm: 'gs', finish: { solver } }),
  );
  await expect(solving).rejects.toThrow(/beats the proven bound/);
});

it('refuses misspelt options', async () => {
  const run = (program, options) =>
    onRanks({ graph: graphFromEdges(2, [[0, 1]]), ranks: 2, seed: 1 }, program, options);
  await expect(run((input) => solveOnRanks(input, { algoritm: 'gs' }))).rejects.toThrow('"algorithm"');
  await expect(run((input) => reduceOnRanks(input, { Preset: 'fast' }))).rejects.toThrow('"preset"');
  await expect(run(solveOnRanks, { selfloops: 'forbid' })).rejects.toThrow('"selfLoops"');
});

it('covers the loops of a graph in memory', async () => {
  const graph = graphFromEdges(
    3,
    [
      [0, 1],
      [2, 2],
    ],
    [1, 2, 4],
  );
  const [cover] = await onRanks({ graph, ranks: 2, seed: 1 }, (input) =>
    solveOnRanks(input, { problem: 'vertex-cover' }),
  );
  expect(cover).toMatchObject({ weight: 5, optimal: true });
});

it('loses nothing where the weights of a cover cancel', async () => {
  const graph = graphFromEdges(
    5,
    [
      [0, 1],
      [2, 3],
    ],
    [1e17, 2e17, 3, 4, -1e17],
  );
  const [cover] = await onRanks({ graph, ranks: 2, seed: 1 }, (input) =>
    solveOnRanks(input, { problem: 'vertex-cover' }),
  );
  expect(cover).toMatchObject({ weight: 3, bound: 3, optimal: true });
});
