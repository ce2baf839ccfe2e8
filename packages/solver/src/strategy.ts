import { complement, type Graph, weightOf } from '@anticlique/graph';
import { Stages } from '@anticlique/reductions/internal';
import { type Task, until } from '@anticlique/runtime';
import { type Features, shapeOf } from './features.js';
import type { Instance } from './instance.js';
import { Lanes } from './lanes.js';
import { plan, type Row } from './plan.js';
import type { Run } from './run.js';
import { TUNING } from './tuning.js';

/** Runs the options' algorithm, which leaves its best set and bound on the input's stage. */
export function* runAlgorithm(instance: Instance, run: Run, start?: Uint8Array): Task {
  const { problem, algorithm = 'auto', reduce } = run.options;
  const conflicts = problem === 'clique' ? complementIfWorthwhile(instance.graph, run) : instance.graph;
  if (!conflicts) run.threads = 1;
  const graph = conflicts && run.threads > 1 ? conflicts.toShared() : (conflicts ?? instance.graph);
  const stages = (run.stages = new Stages(graph, instance.totalWeight, run.threads > 1));
  // With no time at all, one vertex is still a clique.
  const first = start ?? (conflicts ? undefined : new Uint8Array(graph.n).fill(1, 0, 1));
  if (first) stages.input.incumbent.offer(first, weightOf(graph, first));
  run.progress = { after: 'start', left: graph };
  yield 0;
  const lanes = new Lanes(run);
  try {
    yield* follow(conflicts ? { algorithm, reduce } : { algorithm: 'maximum-clique' }, run, lanes);
    const { incumbent, kernel } = stages.leader;
    if (incumbent.weight === 0 && !incumbent.closed) {
      yield* lanes.start({
        method: 'greedy',
        stage: kernel ? 'kernel' : 'input',
        threads: 'caller',
        start: 'first',
        share: 1,
      });
    }
  } finally {
    lanes.dispose();
  }
  yield* stages.lift();
  run.stats.methods = lanes.methods((amount) => instance.inOwnUnits(amount));
}

/** Starts each row of the plan when it is due, and runs the calling thread's race until a proof or the limit. */
function* follow(request: Pick<Features, 'algorithm' | 'reduce'>, run: Run, lanes: Lanes): Task {
  const { stages, budget } = run;
  const { race } = lanes.own;
  const input = shapeOf(stages.input.graph);
  const startOf = ({ start }: Row): number => (start === 'first' ? -1 : start);
  const isOver = (): boolean => budget.exhausted || stages.proved;
  let [planned, rows]: [unknown, Row[]] = [undefined, []];
  const isDue = (): boolean => rows.length > 0 && startOf(rows[0]) <= run.clock.used;
  while (!stages.proved) {
    if (planned !== run.progress) {
      const kernel = stages.latest.kernel && shapeOf(stages.latest.graph);
      rows = plan({ ...request, ...(planned = run.progress), input, kernel }, run.clock, run.threads);
      rows.sort((a, b) => startOf(a) - startOf(b));
    }
    // A thread with nothing to do takes the next row early.
    if (rows[0]?.start === 'first' || (!isOver() && rows.length > 0 && (isDue() || race.open.length === 0))) {
      yield* lanes.start(rows.shift() as Row);
    } else if (isOver() || race.open.length === 0) return;
    else {
      const isInterrupted = (): boolean => isOver() || planned !== run.progress || isDue();
      yield* until(isInterrupted, race.run());
      if (!isInterrupted() && race.open.length > 0) yield* lanes.own.pause();
    }
  }
}

/** A dense graph's cliques are searched as the independent sets of its complement, and a sparse one's as they are. */
function complementIfWorthwhile(graph: Graph, run: Run): Graph | undefined {
  const { algorithm = 'auto', reduce = 'none' } = run.options;
  const missingEdges = (graph.n * (graph.n - 1)) / 2 - graph.m;
  const isNeeded = reduce !== 'none' || !['auto', 'clique', 'portfolio'].includes(algorithm);
  if (missingEdges <= TUNING.complementEdges && (isNeeded || missingEdges <= TUNING.sparseRatio * graph.m)) {
    return complement(graph, { shared: true });
  }
  if (isNeeded) {
    run.stats.warnings.push('the complement is too large to reduce or to search, so the clique search ran instead');
  }
  return undefined;
}
