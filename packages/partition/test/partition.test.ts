import { graphFromEdges } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { edgesOf, graphs } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nestedDissection, partition, vertexSeparator } from '../src/index.js';

function grid(width, height) {
  const edges = [];
  for (let v = 0; v < width * height; v++) {
    if (v % width > 0) edges.push([v - 1, v]);
    if (v >= width) edges.push([v - width, v]);
  }
  return graphFromEdges(width * height, edges);
}

function largestLoad(partOf, sizes?) {
  const loads = new Map();
  partOf.forEach((part, v) => part >= 0 && loads.set(part, (loads.get(part) ?? 0) + (sizes?.[v] ?? 1)));
  return Math.max(0, ...loads.values());
}

const capacity = (total, { parts, imbalance }) => Math.max(Math.ceil(total / parts), (total / parts) * (1 + imbalance));
const anyGraph = graphs({ maxVertices: 200 });
const anyOptions = fc.record({
  parts: fc.integer({ min: 1, max: 9 }),
  imbalance: fc.constantFrom(0, 0.03, 0.5, 3),
  seed: fc.nat(),
});
const anyWork = fc.constantFrom(0, 3000, 30_000, Infinity);
const runs = { seed: 1, numRuns: 200 };

describe('partition', () => {
  it('is balanced and reports its cut, on any budget', () => {
    const property = fc.property(anyGraph, anyOptions, anyWork, (graph, options, work) => {
      const { partOf, cut } = partition(graph, { ...options, budget: new Budget({ work }) });
      expect(partOf.length).toBe(graph.n);
      expect(partOf.every((part) => part >= 0 && part < options.parts)).toBe(true);
      expect(largestLoad(partOf)).toBeLessThanOrEqual(capacity(graph.n, options));
      expect(cut).toBe(edgesOf(graph).filter(([u, v]) => partOf[u] !== partOf[v]).length);
    });
    fc.assert(property, runs);
  });

  it('balances sizes to within one vertex', () => {
    const property = fc.property(anyGraph, anyOptions, anyWork, (graph, options, work) => {
      const sizes = graph.weights;
      const total = sizes.reduce((sum, size) => sum + size, 0);
      const { partOf } = partition(graph, { ...options, sizes, budget: new Budget({ work }) });
      const limit = Math.max(capacity(total, options), total / options.parts + Math.max(0, ...sizes));
      expect(largestLoad(partOf, sizes)).toBeLessThanOrEqual(limit);
    });
    fc.assert(property, runs);
  });

  it('comes close to the straight cuts of a grid', () => {
    expect(partition(grid(80, 40)).cut).toBeLessThanOrEqual(44);
    expect(partition(grid(60, 60), { parts: 9 }).cut).toBeLessThanOrEqual(1.15 * 240);
  });

  it('splits a large star without stalling', () => {
    const leaves = Array.from({ length: 19_999 }, (_, v) => [0, v + 1]);
    const budget = new Budget();
    expect(partition(graphFromEdges(20_000, leaves), { imbalance: 0, budget }).cut).toBe(10_000);
    expect(budget.spent).toBeLessThan(500 * 20_000);
  });

  it('repeats for a seed', () => {
    expect(partition(grid(30, 30), { parts: 5, seed: 7 })).toEqual(partition(grid(30, 30), { parts: 5, seed: 7 }));
  });

  it.each([
    [{ parts: 0 }, /parts must be/],
    [{ parts: 2.5 }, /parts must be/],
    [{ imbalance: NaN }, /imbalance must be/],
    [{ sizes: [1] }, /Expected 4 sizes/],
    [{ sizes: [1, 1, 0, 1] }, /size must be/],
  ])('refuses %j', (options, message) => {
    expect(() => partition(grid(2, 2), options)).toThrow(message);
  });
});

describe('vertexSeparator', () => {
  it('leaves balanced parts with no edge between them, on any budget', () => {
    const property = fc.property(anyGraph, anyOptions, anyWork, (graph, options, work) => {
      const { partOf, separator } = vertexSeparator(graph, { ...options, budget: new Budget({ work }) });
      expect(edgesOf(graph).some(([u, v]) => partOf[u] >= 0 && partOf[v] >= 0 && partOf[u] !== partOf[v])).toBe(false);
      expect([...separator]).toEqual([...partOf.keys()].filter((v) => partOf[v] === -1));
      expect(largestLoad(partOf)).toBeLessThanOrEqual(capacity(graph.n, options));
    });
    fc.assert(property, runs);
  });

  it('finds the vertex that two cliques share', () => {
    const edges = [];
    for (let v = 0; v < 21; v++) for (let u = v <= 10 ? 0 : 10; u < v; u++) edges.push([u, v]);
    expect([...vertexSeparator(graphFromEdges(21, edges)).separator]).toEqual([10]);
  });

  it('crosses a grid the short way', () => {
    expect(vertexSeparator(grid(80, 30)).separator.length).toBe(30);
  });
});

describe('nestedDissection', () => {
  it('orders every vertex, and its separators leave only small pieces', () => {
    const property = fc.property(anyGraph, fc.integer({ min: 1, max: 20 }), (graph, leafSize) => {
      const { order, levelOf } = nestedDissection(graph, { leafSize });
      expect([...order.toSorted()]).toEqual([...order.keys()]);
      for (const root of order.filter((v) => levelOf[v] < 0)) {
        const piece = new Set([root]);
        for (const v of piece) for (const u of graph.neighbors(v)) if (levelOf[u] < 0) piece.add(u);
        expect(piece.size).toBeLessThanOrEqual(leafSize);
      }
      const depth = (v) => (levelOf[v] < 0 ? Infinity : levelOf[v]);
      const isLater = (u, v) => order.indexOf(u) > order.indexOf(v);
      expect(edgesOf(graph).every(([u, v]) => depth(u) === depth(v) || depth(u) < depth(v) === isLater(u, v))).toBe(
        true,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('stops at the given level', () => {
    const { levelOf } = nestedDissection(grid(1000, 1), { levels: 3 });
    expect([...levelOf.filter((level) => level >= 0).sort()]).toEqual([0, 1, 1, 2, 2, 2, 2]);
  });
});
