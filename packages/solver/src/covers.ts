// The clique cover bound, as tasks.
import { CliqueCoverBound } from '@anticlique/exact';
import type { TaskContext } from '@anticlique/reductions/internal';
import { runFor, type Task } from '@anticlique/runtime';

/** The greedy cover alone, of the task's graph or of a kernel of it with this offset. */
export function* firstCover(context: TaskContext, graph = context.graph, offset = 0): Task {
  const bound = new CliqueCoverBound(graph);
  const total = bound.bound;
  yield* runFor((slice) => {
    // Short slices, so that it stops before the next round sets up.
    while (bound.bound === total && !bound.converged && !slice.exhausted) bound.run(slice.slice(20_000));
  });
  context.tighten(offset + bound.bound, 'clique-cover');
}

export function* cover(context: TaskContext): Task {
  const bound = new CliqueCoverBound(context.graph);
  yield* runFor((slice) => {
    bound.run(slice);
    context.tighten(bound.bound, 'clique-cover');
  });
}
