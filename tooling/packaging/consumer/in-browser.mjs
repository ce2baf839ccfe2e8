// Runs the case that the page's address names, and shows its result.
import { choose } from '@anticlique/choose';
import { readGraph } from '@anticlique/formats';
import { checkSolution, graphFromEdges, toIndicator } from '@anticlique/graph';
import { highsFailure, loadHighs } from '@anticlique/lp';
import { cutWeight, solveMaxCut } from '@anticlique/maxcut';
import { maxFlow } from '@anticlique/maxflow';
import { pack } from '@anticlique/packing';
import { solve } from '@anticlique/solver';
import { exercise } from './exercise.mjs';
import { sparseEdges } from './graphs.mjs';

const limits = { threads: 2, timeLimit: 0, workLimit: 3e8 };
const edges = sparseEdges().filter(([u, v]) => u !== v);

const cases = {
  solver: () => exercise({ readGraph, solve, checkSolution, graphFromEdges, toIndicator }),
  async choose() {
    const items = Array.from({ length: 3000 }, (_, id) => ({ id }));
    const { chosen, warnings } = await choose({ items, conflicts: edges }, limits);
    const ids = new Set(chosen.map(({ id }) => id));
    return { warnings, valid: ids.size > 0 && !edges.some(([u, v]) => ids.has(u) && ids.has(v)) };
  },
  async packing() {
    // Each edge is a bid on the goods at its ends, of which there are five each.
    const resource = edges.flatMap((ends) => ends.map((v) => v % 300));
    const uses = {
      item: resource.map((_, use) => use >> 1),
      resource,
      amount: resource.map((_, use) => 1 + (use % 3)),
    };
    const model = { weights: edges.map(([u]) => 1 + (u % 97)), capacities: Array(300).fill(5), uses };
    const { weight, bound, stats } = await pack(model, limits);
    return { warnings: stats.warnings, valid: weight > 0.9 * bound };
  },
  async maxcut() {
    const input = { n: 3000, from: edges.map(([u]) => u), to: edges.map(([, v]) => v) };
    const { sides, weight, warnings } = await solveMaxCut(input, limits);
    return { warnings, valid: weight > edges.length / 2 && weight === cutWeight(input, sides) };
  },
  async maxflow() {
    const arcs = [0, 1].map((node) => [node, node + 1, 4 - node]);
    return { value: maxFlow({ nodeCount: 3, arcs, source: 0, sink: 2 }).value };
  },
  worker() {
    const worker = new Worker(new URL('./own-worker.js', import.meta.url), { type: 'module' });
    return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  },
  highs: async () => ({ loaded: (await loadHighs()) !== undefined, failure: highsFailure() }),
};

cases[location.search.slice(1)]()
  .catch(String)
  .then((result) => (document.querySelector('output').textContent = JSON.stringify(result)));
