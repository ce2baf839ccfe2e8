// Reduce-and-peel in its two halves: the quick rules, which are exact, and the peeling of what they leave.
import { type Peeling, type PeelPolicy, preparePeeling } from '@anticlique/reductions';
import type { TaskContext } from '@anticlique/reductions/internal';
import { runFor, type Task, until } from '@anticlique/runtime';
import { firstCover } from './covers.js';
import { STEPS } from './tuning.js';

export function* applyQuickRules(context: TaskContext, policy?: PeelPolicy): Task<Peeling> {
  const peeling = yield* preparePeeling(context.graph, { policy });
  yield* inTime(
    context,
    runFor((slice) => peeling.reduce(slice)),
  );
  context.tighten(peeling.bound, 'reductions');
  return peeling;
}

/** It offers a set even if the limit comes first. */
export function* finishPeeling(context: TaskContext, peeling: Peeling): Task {
  const { left, offset } = peeling;
  const { graph, incumbent } = context.stage;
  // Until the first vertex is peeled, a bound on what is left holds for all.
  const rest = left.m <= STEPS.copiedEdges ? peeling.rest() : undefined;
  function* cover(): Task {
    if (rest) yield* firstCover(context, rest, offset);
    else if (left.m > STEPS.coveredShare * graph.m && incumbent.boundedBy !== 'clique-cover')
      yield* firstCover(context);
  }
  const covering = inTime(context, cover());
  // Where the rules have failed, peeling's own bound is next to the total weight.
  if (left.n > STEPS.kernelShare * graph.n) yield* covering;
  yield* inTime(
    context,
    runFor((slice) => peeling.run(slice)),
  );
  context.tighten(peeling.bound, 'peeling');
  context.offer(yield* peeling.finishing());
  if (!incumbent.closed) yield* covering;
}

function inTime(context: TaskContext, task: Task<unknown>): Task<unknown> {
  return until(() => context.budget.exhausted, task);
}
