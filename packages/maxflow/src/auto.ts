import type { ConcreteAlgorithm, Engine } from './engine.js';
import type { Run } from './run.js';

/** From this many terminal arcs a node, most paths are short, as in segmentation and bipartite networks. */
const TERMINAL_ARCS_PER_NODE = 0.25;

/** How often each may scan the network before push-relabel, which is never very slow, takes over. */
const TREE_PASSES = 5;
const SHORT_PATH_PASSES = 4;
const LONG_PATH_PASSES = 2;
/** A search that fits this many phases into its passes stays local, as between hubs, and gets more of them. */
const LOCAL_PHASES = 8;
const LOCAL_PASSES = 12;

/** Solves by the rule described in docs/max-flow.md, and returns the algorithm that finished. */
export function solveAutomatically(engine: Engine, run: Run): ConcreteAlgorithm {
  const { graph, sources, sinks } = run;
  const out = graph.volume(sources);
  const into = graph.volume(sinks);
  const shortPaths = out + into >= TERMINAL_ARCS_PER_NODE * graph.n && Math.min(out, into) ** 2 >= graph.n;
  let algorithm: ConcreteAlgorithm = 'boykov-kolmogorov';
  const outruns = (passes: number): boolean =>
    run.outruns(passes * graph.head.length, () => engine.complete(run, algorithm));
  if (shortPaths && !outruns(TREE_PASSES)) return algorithm;
  algorithm = 'bidirectional';
  if (!outruns(shortPaths ? SHORT_PATH_PASSES : LONG_PATH_PASSES)) return algorithm;
  if (!shortPaths && run.rounds >= LOCAL_PHASES && !outruns(LOCAL_PASSES)) return algorithm;
  engine.complete(run, (algorithm = 'push-relabel'));
  return algorithm;
}
