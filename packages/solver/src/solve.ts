import { checkSolution, type Graph, type Problem, toIndicator, toVertices, weightOf } from '@anticlique/graph';
import { findClique } from './find-clique.js';
import { Instance } from './instance.js';
import { checkOptions, type SolveOptions, type SolveResult } from './options.js';
import { Run } from './run.js';
import { findIndependentSet } from './strategy.js';

/**
 * Finds a maximum weight independent set or clique, or a minimum weight vertex cover, with a proven bound.
 * It works on the calling thread in short slices, and on workers if the graph needs them.
 */
export async function solve(graph: Graph, options: SolveOptions = {}): Promise<SolveResult> {
  checkOptions(options);
  if (!(graph?.offsets instanceof Int32Array))
    throw new TypeError('solve takes a Graph, such as graphFromEdges builds');
  const { problem = 'independent-set', onProgress } = options;
  const run = new Run(options);
  const forbidden = toIndicator(graph.n, options.forbidden ?? []);
  const initial = options.initial && toIndicator(graph.n, options.initial);
  const flaw = initial && findFlaw(graph, initial, problem, forbidden);
  if (flaw) throw new RangeError(`The initial solution is not valid: ${flaw}`);

  const instance = new Instance(graph, problem, forbidden);
  const start = initial && instance.toEngine(initial);
  const startWeight = start ? weightOf(instance.graph, start) : 0;
  if (onProgress) {
    run.onFigures = (weight, bound) => onProgress({ seconds: run.budget.elapsed, ...instance.figures(weight, bound) });
  }
  run.report(startWeight, instance.totalWeight);

  const found = await (problem === 'clique' ? findClique : findIndependentSet)(instance.graph, run, start);
  const solution = instance.toSolution(start && startWeight > weightOf(instance.graph, found) ? start : found);
  const defect = findFlaw(graph, solution, problem, forbidden);
  if (defect) throw new Error(`Internal error: ${defect}. Please report this graph.`);

  const { weight, bound, optimal } = instance.verdict(solution, run.bestBound);
  const vertices = toVertices(solution);
  onProgress?.({ seconds: run.budget.elapsed, weight, bound });
  return { vertices, weight, bound, optimal, stats: run.finish(optimal) };
}

function findFlaw(graph: Graph, solution: Uint8Array, problem: Problem, forbidden: Uint8Array): string | undefined {
  const { violation } = checkSolution(graph, solution, problem);
  if (violation) return `vertices ${violation.join(' and ')} break the ${problem.replace('-', ' ')}`;
  const required = problem === 'vertex-cover' ? 1 : 0;
  for (let v = forbidden.indexOf(1); v >= 0; v = forbidden.indexOf(1, v + 1)) {
    if (solution[v] !== required) return `the forbidden vertex ${v} is ${required ? 'not in the cover' : 'chosen'}`;
  }
  return undefined;
}
