// The clique cover bound, as tasks.
import { CliqueCoverBound } from '@anticlique/exact';
import type { Seat } from '@anticlique/reductions/internal';
import { runFor, type Task } from '@anticlique/runtime';

/** The greedy cover alone, of the seat's graph or of a kernel of it with this offset. */
export function* firstCover(seat: Seat, graph = seat.graph, offset = 0): Task {
  const bound = new CliqueCoverBound(graph);
  const total = bound.bound;
  yield* runFor((slice) => {
    // Short slices, so that it stops before the next round sets up.
    while (bound.bound === total && !bound.converged && !slice.exhausted) bound.run(slice.slice(20_000));
  });
  seat.tighten(offset + bound.bound, 'clique-cover');
}

export function* cover(seat: Seat): Task {
  const bound = new CliqueCoverBound(seat.graph);
  yield* runFor((slice) => {
    bound.run(slice);
    seat.tighten(bound.bound, 'clique-cover');
  });
}
