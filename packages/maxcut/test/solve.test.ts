import { graphFromEdges, Random } from '@anticlique/graph';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cutWeight, type MaxCutProgress, reduceMaxCut, solveIsing, solveMaxCut, solveQubo } from '../src/index.js';
import {
  assignments,
  bruteForceCut,
  edgeList,
  randomEdges,
  smallGraphs,
  structured,
  torus,
  weigh,
  WEIGHTS,
} from './support.js';

const threads = 1;
const hard = randomEdges(200, 0.1, WEIGHTS.signed, 1);

test('small graphs are solved and proved, with and without the rules', async () => {
  const inputs = fc.oneof(
    smallGraphs(0, 12),
    fc.nat().map((seed) => structured(seed, 12)),
  );
  await fc.assert(
    fc.asyncProperty(inputs, fc.constantFrom(undefined, [], ['blocks' as const]), async (edges, rules) => {
      const { sides, weight, bound, optimal } = await solveMaxCut(edges, { threads, rules });
      const best = bruteForceCut(edges);
      expect([weight, bound, weigh(edges, sides), optimal]).toEqual([best, best, best, true]);
    }),
    { numRuns: 250 },
  );
});

test('parallel edges add up, loops count for nothing, and a Graph has unit edges', async () => {
  const edges = edgeList(3, [
    [0, 1, 2],
    [1, 0, 3],
    [1, 2, 4],
    [2, 1, -4],
    [2, 2, Math.PI],
  ]);
  expect(await solveMaxCut(edges)).toMatchObject({ weight: 5, bound: 5, optimal: true });
  const triangle = graphFromEdges(
    3,
    [
      [0, 1],
      [1, 2],
      [0, 2],
    ],
    [5, 6, 7],
  );
  expect(await solveMaxCut(triangle)).toMatchObject({ weight: 2, optimal: true, kernel: { n: 0, m: 0 } });
  expect(cutWeight(triangle, [0, 1, 1])).toBe(2);
});

describe('fractional and huge weights', () => {
  test('decimals are exact', async () => {
    const path = edgeList(3, [
      [0, 1, 0.1],
      [1, 2, 0.2],
    ]);
    expect(await solveMaxCut(path)).toMatchObject({ weight: 0.3, bound: 0.3, optimal: true });
  });

  test.each([1e-295, 1e-9, 1, 1e9])('other fractions near %d get a true bound within the tolerance', async (size) => {
    for (let seed = 0; seed < 15; seed++) {
      const edges = randomEdges(10, 0.7, (random) => (size * (random.float() - 0.3)) / 3, seed);
      const { sides, weight, bound, optimal } = await solveMaxCut(edges, { threads });
      expect(optimal).toBe(true);
      expect(Math.abs(weight - weigh(edges, sides))).toBeLessThanOrEqual(1e-14 * weight);
      expect(bound).toBeGreaterThanOrEqual(bruteForceCut(edges) * (1 - 1e-15));
      expect(bound - weight).toBeLessThanOrEqual(1e-9 * weight);
    }
  });

  test('cutting planes close a graph with rounded weights', async () => {
    const edges = torus(20, 20, (random) => Math.PI * (random.float() - 0.5));
    expect(await solveMaxCut(edges, { threads, rules: [], workLimit: 3e9 })).toMatchObject({
      optimal: true,
      warnings: [],
    });
  });

  test('whole weights that had to be rounded are never called optimal, and a warning says why', async () => {
    const edges = randomEdges(8, 1, (random) => 2 ** 50 + random.int(1000), 1);
    const { weight, bound, optimal, warnings } = await solveMaxCut(edges, { threads });
    expect([optimal, warnings]).toEqual([false, [expect.stringContaining('rounded')]]);
    expect(bound - weight).toBeLessThan(1000);
  });
});

test('a seed and a work limit repeat exactly, and progress only improves', async () => {
  const reports: MaxCutProgress[] = [];
  const options = { threads, seed: 7, workLimit: 3e7 };
  const result = await solveMaxCut(hard, { ...options, onProgress: (progress) => reports.push(progress) });
  expect(await solveMaxCut(hard, options)).toEqual(result);
  expect(result).toMatchObject({ weight: weigh(hard, result.sides), optimal: false, ended: 'work-limit' });
  expect(reports.at(-1)).toMatchObject({ weight: result.weight, bound: result.bound });
  expect(reports.every((now) => now.weight <= result.weight && now.bound >= result.bound)).toBe(true);
});

test('an abort, before or during the run, returns a cut and a bound', async () => {
  const controller = new AbortController();
  const onProgress = () => setImmediate(() => controller.abort());
  for (const signal of [AbortSignal.abort(), controller.signal]) {
    const { sides, weight, bound, optimal, ended } = await solveMaxCut(hard, {
      threads,
      timeLimit: 0,
      signal,
      onProgress: signal.aborted ? undefined : onProgress,
    });
    expect([weight, optimal, ended]).toEqual([weigh(hard, sides), false, 'aborted']);
    expect(bound).toBeGreaterThan(weight);
  }
});

test('misspelt options are errors', async () => {
  await expect(solveMaxCut(hard, { timelimit: 1 } as never)).rejects.toThrow(/"timeLimit"/);
  await expect(solveMaxCut({ n: 2, from: [0], to: [1], weight: [5] } as never)).rejects.toThrow(/"weights"/);
  await expect(reduceMaxCut(hard, { rule: [] } as never)).rejects.toThrow(/"rules"/);
  await expect(solveQubo({ n: 0, rows: [], columns: [], values: [] }, { sence: 1 } as never)).rejects.toThrow(
    /"sense"/,
  );
});

test('a constant counts in the value and the bound, also where it cancels', async () => {
  const model = { n: 2, rows: [0, 1, 0], columns: [0, 1, 1], values: [-2, -3, 4], offset: 10 };
  expect(await solveQubo(model)).toMatchObject({ value: 7, bound: 7, optimal: true });
  expect(await solveQubo(model, { sense: 'maximize' })).toMatchObject({ value: 10, bound: 10 });
  expect((await solveQubo(model, { workLimit: 0 })).bound).toBe(5);
  expect(await solveIsing(model)).toMatchObject({ value: 5, bound: 5, optimal: true });
  expect(await solveQubo({ ...model, values: [-1e17, -3, 0], offset: 1e17 })).toMatchObject({ value: -3, bound: -3 });
  await expect(solveQubo({ ...model, offset: undefined, constant: 1 } as never)).rejects.toThrow(/"offset"/);
  await expect(solveQubo({ ...model, offset: NaN })).rejects.toThrow(/offset/);
});

test('the input and the options are read at the call', async () => {
  const [from, to, weights] = [Int32Array.of(0, 1), Int32Array.of(1, 2), Float64Array.of(2, 3)];
  const [rules, edges] = [[], { n: 3, from, to, weights }];
  const qubo = { n: 3, rows: from, columns: to, values: weights };
  const results = Promise.all([
    solveMaxCut(edges, { rules }),
    reduceMaxCut(edges),
    solveQubo(qubo, { sense: 'maximize' }),
  ]);
  for (const array of [from, to, weights]) array.fill(0);
  rules.push('magic');
  qubo.n = 1;
  expect(await results).toMatchObject([{ weight: 5 }, { offset: 5 }, { value: 5, x: Uint8Array.of(1, 1, 1) }]);
});

test('a run that is cut short at any stage has a true weight and bound', async () => {
  const edges = torus(100, 100, (random) => random.int(2001) / 8 - 100);
  const results = [];
  for (let workLimit = 1; workLimit < 3e7; workLimit *= 2.5)
    results.push(await solveMaxCut(edges, { threads, workLimit }));
  const heaviest = Math.max(...results.map(({ weight }) => weight));
  for (const { sides, weight, bound, optimal, ended } of results) {
    expect([weight, optimal, ended]).toEqual([weigh(edges, sides), false, 'work-limit']);
    expect(weight).toBeGreaterThan(0);
    expect(bound).toBeGreaterThan(heaviest);
  }
});

test('bad input is refused with its cause', async () => {
  const edge = edgeList(2, [[0, 1]]);
  await expect(solveMaxCut(edgeList(2, [[0, 2]]))).rejects.toThrow(/Edge 0 joins 0 and 2/);
  await expect(solveMaxCut(edgeList(2, [[0, 1, NaN]]))).rejects.toThrow(/finite/);
  await expect(solveMaxCut(edgeList(2, [[0, 1, 1e308]]))).rejects.toThrow(/too large/);
  await expect(solveMaxCut({ ...edge, to: [] })).rejects.toThrow(/same length/);
  await expect(solveMaxCut({ ...edge, n: 2.5 })).rejects.toThrow(/vertex count/);
  await expect(solveMaxCut(edge, { timeLimit: -1 })).rejects.toThrow(/timeLimit/);
  await expect(solveMaxCut(edge, { threads: 0 })).rejects.toThrow(/threads/);
  await expect(solveMaxCut(edge, { rules: ['magic' as never] })).rejects.toThrow(/Unknown rule magic/);
  await expect(solveQubo({ n: 1, rows: [0], columns: [1], values: [1] })).rejects.toThrow(/Entry 0/);
  expect(() => cutWeight(edge, [0, 2])).toThrow(/sides are 0 and 1/);
});

test.each(['minimize', 'maximize'] as const)('QUBO: %s agrees with brute force', async (sense) => {
  const random = new Random(1);
  for (let n = 0; n < 60; n++) {
    const size = n % 10;
    const draw = (limit: number) => Array.from({ length: size * size }, () => random.int(limit));
    const qubo = { n: size, rows: draw(size), columns: draw(size), values: draw(41).map((k) => (k - 20) / 4) };
    const valueOf = (x: Uint8Array) =>
      qubo.values.reduce((sum, q, k) => sum + q * x[qubo.rows[k]] * x[qubo.columns[k]], 0);
    const best = Math[sense === 'minimize' ? 'min' : 'max'](...Array.from(assignments(size), valueOf));
    const { x, value, bound, optimal } = await solveQubo(qubo, { sense, threads });
    expect([valueOf(x), value, bound, optimal]).toEqual([best, best, best, true]);
  }
});
