import { graphFromEdges, makeMaximal, Random, weightOf } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { bruteForce, isIndependent } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DISTRIBUTED_RULES, reduceOnRanks } from '../src/index.js';
import { onRanks, runs, wholeSet } from './ranks.js';

const RUNS = Number(process.env.FC_RUNS ?? 400);

/** Reduces, then lifts one random independent set of the kernel both across the ranks and by the gathered kernel. */
async function checkReduction(run, optionsOf) {
  let kernel;
  let kernelSet;
  const results = await onRanks(run, async (graph, transport) => {
    const reduction = await reduceOnRanks(graph, { bufferSize: run.bufferSize, ...optionsOf(transport.rank) });
    const gathered = await reduction.gather();
    if (gathered) {
      kernel = gathered;
      const order = Array.from({ length: kernel.graph.n }, (_, v) => v);
      new Random(run.seed).shuffle(order);
      kernelSet = new Uint8Array(kernel.graph.n);
      makeMaximal(kernel.graph, kernelSet, order.slice(run.seed % 3));
    }
    // The first lift is a barrier after which every rank sees rank 0's choice.
    const { first, weights } = reduction.share();
    await reduction.lift(new Uint8Array(weights.length));
    return { reduction, set: await reduction.lift(kernelSet.slice(first, first + weights.length)) };
  });
  const [{ reduction }] = results;
  expect([reduction.n, reduction.m, reduction.offset]).toEqual([kernel.graph.n, kernel.graph.m, kernel.offset]);
  expect(kernel.offset + bruteForce(kernel.graph)).toBe(bruteForce(run.graph));
  const lifted = wholeSet(results);
  expect(isIndependent(run.graph, lifted)).toBe(true);
  expect(weightOf(run.graph, lifted)).toBeGreaterThanOrEqual(kernel.offset + weightOf(kernel.graph, kernelSet));
  expect(kernel.lift(kernelSet).join('')).toBe(lifted.join(''));
  return reduction;
}

describe.each(['sync', 'async'])('with %s messaging', (messaging) => {
  it('keeps the optimum and lifts any set, under every preset', async () => {
    const presets = fc.constantFrom('fast', 'full', 'strong');
    const property = fc.asyncProperty(runs(), presets, async (run, preset) => {
      await checkReduction(run, () => ({ messaging, preset }));
    });
    await fc.assert(property, { numRuns: RUNS });
  });

  it('does so under any few rules in any order', async () => {
    const rules = fc.shuffledSubarray([...DISTRIBUTED_RULES], { minLength: 1, maxLength: 5 });
    const property = fc.asyncProperty(runs(), rules, async (run, rules) => {
      await checkReduction(run, () => ({ messaging, rules }));
    });
    await fc.assert(property, { numRuns: RUNS / 2 });
  });

  it('does so when the ranks run out of budget at different points', async () => {
    const property = fc.asyncProperty(runs(), async (run) => {
      await checkReduction(run, (rank) => ({ messaging, budget: new Budget({ work: (run.seed >> rank) % 400 }) }));
    });
    await fc.assert(property, { numRuns: RUNS / 5 });
  });

  it('empties a tree however it is cut, which takes moves', async () => {
    for (let seed = 0; seed < 30; seed++) {
      const random = new Random(seed);
      const names = Array.from({ length: 24 }, (_, v) => v);
      random.shuffle(names);
      const edges = names.slice(1).map((v, i) => [v, names[random.int(i + 1)]]);
      const weights = names.map(() => 1 + random.int(seed % 2 ? 3 : 50));
      const run = { graph: graphFromEdges(24, edges, weights), ranks: 8, seed, bufferSize: 1 };
      expect((await checkReduction(run, () => ({ messaging }))).n).toBe(0);
    }
  });

  it('counts one of two equal proposals', async () => {
    for (let seed = 0; seed < 30; seed++) {
      const run = { graph: graphFromEdges(2, [[0, 1]], [5, 5]), ranks: 3, seed, bufferSize: 1 };
      expect(await checkReduction(run, () => ({ messaging }))).toMatchObject({ n: 0, offset: 5 });
    }
  });
});

describe('refusals', () => {
  const run = { graph: graphFromEdges(2, [[0, 1]]), ranks: 2, seed: 1 };

  it('names a rule that cannot run on ranks', async () => {
    const reducing = onRanks(run, (graph) => reduceOnRanks(graph, { rules: ['critical-set'] }));
    await expect(reducing).rejects.toThrow('"critical-set" cannot run on ranks');
  });

  it('does not lift a set with an edge in it', async () => {
    const lifting = onRanks(run, async (graph) => {
      const reduction = await reduceOnRanks(graph, { rules: [] });
      return reduction.lift(new Uint8Array(graph.weights.length).fill(1));
    });
    await expect(lifting).rejects.toThrow('adjacent vertices 0 and 1');
  });
});
