// Reduce-and-peel in its two halves: the quick rules, which are exact, and the peeling of what they leave.
import { type Peeling, type PeelPolicy, preparePeeling } from '@anticlique/reductions';
import type { Seat } from '@anticlique/reductions/internal';
import { runFor, type Task, until } from '@anticlique/runtime';
import { firstCover } from './covers.js';
import { STEPS } from './tuning.js';

export function* applyQuickRules(seat: Seat, policy?: PeelPolicy): Task<Peeling> {
  const peeling = yield* preparePeeling(seat.graph, { policy });
  yield* inTime(
    seat,
    runFor((slice) => peeling.reduce(slice)),
  );
  seat.tighten(peeling.bound, 'reductions');
  return peeling;
}

/** It offers a set even if the limit comes first. */
export function* finishPeeling(seat: Seat, peeling: Peeling): Task {
  const { left, offset } = peeling;
  const { graph, incumbent } = seat.stage;
  // Until the first vertex is peeled, a bound on what is left holds for all.
  const rest = left.m <= STEPS.copiedEdges ? peeling.rest() : undefined;
  function* cover(): Task {
    if (rest) yield* firstCover(seat, rest, offset);
    else if (left.m > STEPS.coveredShare * graph.m && incumbent.boundedBy !== 'clique-cover') yield* firstCover(seat);
  }
  const covering = inTime(seat, cover());
  // Where the rules have failed, peeling's own bound is next to the total weight.
  if (left.n > STEPS.kernelShare * graph.n) yield* covering;
  yield* inTime(
    seat,
    runFor((slice) => peeling.run(slice)),
  );
  seat.tighten(peeling.bound, 'peeling');
  seat.offer(yield* peeling.finishing());
  if (!incumbent.closed) yield* covering;
}

function inTime(seat: Seat, task: Task<unknown>): Task<unknown> {
  return until(() => seat.budget.exhausted, task);
}
