// Every search against brute force. `RUNS=n` tries n times as many graphs.
import { complement } from '@anticlique/graph';
import { bruteForce, graphs, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { it } from 'vitest';
import { BitsetSearch } from '../src/bitset/bitset-search.js';
import { BranchAndReduce, BRANCHINGS, CliqueSearch, MaximumClique, Portfolio } from '../src/index.js';
import { TreeSearch } from '../src/tree/tree-search.js';
import { isClique, prove, variants } from './drive.js';

const RUNS = Number(process.env.RUNS ?? 1);
const small = graphs({ maxVertices: 32 });

it('branch-and-reduce, in every configuration and with every strategy', () => {
  const property = fc.property(graphs({ minVertices: 20, maxVertices: 36 }), (graph) => {
    const optimum = bruteForce(graph);
    for (const options of variants) prove(graph, [new BranchAndReduce(graph, options)], optimum, { slice: 3000 });
  });
  fc.assert(property, { numRuns: 40 * RUNS });
});

// Few rules leave much to mirrors, constraints, bounds and components, which strong rules would hide.
it('the tree with few rules or none', () => {
  const rules = ['degree-one', 'degree-two-fold', 'v-shape-middle', 'funnel', 'desk', 'twin', 'extended-struction'];
  const choices = [small, fc.subarray(rules), fc.constantFrom(...BRANCHINGS), fc.constantFrom(0, 0, 8)];
  const property = fc.property(...choices, (graph, rules, branching, leafSize) => {
    const search = new TreeSearch(graph, { rules: ['neighborhood-removal', ...rules], branching, leafSize, seed: 1 });
    prove(graph, [search], bruteForce(graph), { slice: 3000 });
  });
  fc.assert(property, { numRuns: 500 * RUNS });
});

it('the clique searches and the portfolio', () => {
  const property = fc.property(small, fc.constantFrom(1, 2 ** 38 + 1), (plain, scale) => {
    const graph = plain.withWeights(plain.weights.map((weight) => weight * scale));
    const optimum = bruteForce(graph);
    prove(graph, [new CliqueSearch(graph)], optimum, { slice: 300 });
    prove(graph, [new Portfolio(graph)], optimum, { slice: 300 });
    prove(complement(graph), [new MaximumClique(complement(graph))], optimum, { slice: 300, isValid: isClique });
    prove(graph, [new MaximumClique(graph)], bruteForce(complement(graph)), { isValid: isClique });
  });
  fc.assert(property, { numRuns: 200 * RUNS });
});

// Large enough for renumbered copies and for both ways of choosing branches, and dense enough for brute force.
it.each([
  [200, 0.6, 1],
  [150, 0.45, 1],
  [140, 0.5, 50],
])('the bitset search agrees with plain branching on %i vertices of density %d', (n, density, maxWeight) => {
  for (let seed = 0; seed < 2 * RUNS; seed++) {
    const graph = randomGraph(n, density, maxWeight, seed);
    prove(graph, [new BitsetSearch(graph)], bruteForce(graph));
  }
});
