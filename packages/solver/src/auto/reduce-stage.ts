// What `auto` reduces, and with which rules.
import type { Graph } from '@anticlique/graph';
import { type Kernel, type Preset, presetRules, Reducer, resolveRules, type RuleStats } from '@anticlique/reductions';
import type { Task } from '@anticlique/runtime';
import type { Run } from '../run.js';
import { REDUCE_STAGE } from '../tuning.js';
import { runWhilePaying } from './paying.js';
import { trySmallRest } from './quick-proofs.js';

/** One run of rules, which may yet be dropped for another. */
interface Attempt {
  kernel: Kernel;
  stats: Record<string, RuleStats>;
}

interface StageOptions {
  /** Whether a graph of equal weights gets a kernel of equal weights. */
  keepEqual?: boolean;
  /** The weight by which the input's optimum exceeds the graph's. */
  banked?: number;
}

export function* reduceWhilePaying(
  graph: Graph,
  preset: Preset,
  run: Run,
  { keepEqual = false, banked = 0 }: StageOptions,
): Task<Kernel> {
  const rules = presetRules(preset, graph);
  const weighted = presetRules(preset, graph, { keepEqual: false });
  const first = yield* runRules(graph, rules, run, { isFirst: true, banked });
  const { kernel } = first;
  if (keepEqual || kernel.graph.n === 0 || weighted.join() === rules.join()) return adopt(run, first);

  // Weighted structions finish many road-like graphs on which the unweighted rules stall.
  const second = yield* runRules(kernel.graph, weighted, run, { banked: banked + kernel.offset });
  if (second.kernel.graph.n <= REDUCE_STAGE.weightedShare * kernel.graph.n)
    return adopt(run, first).followedBy(adopt(run, second));
  if (run.options.reduce || !isBloated(kernel.graph, graph) || run.budget.exhausted) return adopt(run, first);
  return adopt(run, yield* runRules(graph, presetRules('fast', graph), run, { banked }));
}

/** Structions can trade few vertices for many edges. That helps a proof, but slows the search where none will come. */
function isBloated(kernel: Graph, graph: Graph): boolean {
  return (
    kernel.n > Math.max(REDUCE_STAGE.provableVertices, REDUCE_STAGE.bloatedVertices * graph.n) &&
    kernel.m > REDUCE_STAGE.bloatedEdges * graph.m
  );
}

function adopt(run: Run, { kernel, stats }: Attempt): Kernel {
  for (const [name, { applied, removed }] of Object.entries(stats)) {
    run.stats.rules[name].applied += applied;
    run.stats.rules[name].removed += removed;
  }
  return kernel;
}

function* runRules(
  graph: Graph,
  rules: string[],
  run: Run,
  { isFirst = false, banked = 0 }: StageOptions & { isFirst?: boolean },
): Task<Attempt> {
  const onStep = (_: number, reducer?: Reducer): void => {
    if (reducer) run.input.incumbent.tighten(banked + reducer.offset + reducer.graph.totalWeight, 'reductions');
  };
  function* start(shouldStop: (n: number) => boolean): Task<Reducer> {
    const reducer = yield* Reducer.start(graph, resolveRules(rules), { timed: true, renumber: true, shouldStop });
    const { algorithm = 'auto' } = run.options;
    if (algorithm === 'auto' && reducer.graph.n < graph.n) yield* trySmallRest(reducer, run.budget);
    return reducer;
  }
  const reducer = yield* runWhilePaying(graph, run.budget, start, { isFirst, onStep });
  const stats = reducer.stats();
  // Time counts even if the attempt is dropped.
  for (const [name, { seconds }] of Object.entries(stats)) {
    (run.stats.rules[name] ??= { applied: 0, removed: 0, seconds: 0 }).seconds += seconds;
  }
  return { kernel: yield* reducer.takeKernel({ shared: true, breadthFirst: true }), stats };
}
