import type { Graph } from '@anticlique/graph';
import { Budget, driveSync, integerWeights, refuseUnknownOptions } from '@anticlique/runtime';
import { type Preset, presetRules, resolveRules } from './catalog.js';
import { Kernel } from './kernel.js';
import { Reducer, type ReducerOptions, type ReducerRule } from './reducer.js';
import type { RuleStats } from './rule.js';

export interface ReduceOptions extends Pick<ReducerOptions, 'flowAlgorithm'> {
  /** Default: `full`. */
  preset?: Preset;
  /** In place of the preset: names of built-in rules, or rules of your own, in the order of their priority. */
  rules?: readonly (string | ReducerRule)[];
  /** Names of rules to leave out. */
  without?: readonly string[];
  /** When it runs out, the kernel so far is returned. */
  budget?: Budget;
}

export interface Reduction {
  kernel: Kernel;
  /** False if the budget ran out while rules still applied. */
  finished: boolean;
  stats: Record<string, RuleStats>;
}

/** Shrinks a graph without changing its optimum. Decimal weights are scaled to integers. */
export function reduce(graph: Graph, options: ReduceOptions = {}): Reduction {
  refuseUnknownOptions(options, ['preset', 'rules', 'without', 'budget', 'flowAlgorithm']);
  const { preset = 'full', rules = presetRules(preset, graph), without = [], budget = new Budget() } = options;
  const leftOut = new Set(resolveRules(without).map((rule) => rule.name));
  const chosen = resolveRules(rules).filter((rule) => !leftOut.has(rule.name));
  const { weights, scale, exact } = integerWeights(graph.weights);
  if (!exact) {
    throw new RangeError('An exact kernel needs weights that scale to integers totalling under 2^53: round them first');
  }
  const starting = Reducer.start(scale === 1 ? graph : graph.withWeights(weights), chosen, {
    timed: true,
    renumber: true,
    shouldStop: () => budget.exhausted,
    flowAlgorithm: options.flowAlgorithm,
  });
  const reducer = driveSync(starting, budget);
  const finished = reducer.run(budget);
  const kernel = new Kernel({ ...reducer.kernel(), scale, inputWeights: graph.weights });
  return { kernel, finished, stats: reducer.stats() };
}
