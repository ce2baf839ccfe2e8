// What the solver's workers do, and the pool that they wait in between calls.
import { drive, type JobContext, type Task, until, WorkerPool } from '@anticlique/runtime';
import { type Assignment, Lane } from './lane.js';

/** To a worker, another row; from one, that it has begun. */
export type Note = Assignment | 'joined';

/** This file sits beside the worker's, in the source as in every bundle. */
export const pool = new WorkerPool<Assignment, void, Note>({
  file: 'solver-worker.js',
  beside: import.meta.url,
  inBrowser: () => new Worker(new URL('./solver-worker.js', import.meta.url), { type: 'module' }),
});

/** Runs a lane until it is stopped. */
export async function handleJob(first: Assignment, { budget, post, onNote }: JobContext<Note>): Promise<void> {
  const lane = new Lane(budget);
  lane.assign(first);
  onNote((note) => note === 'joined' || lane.assign(note));
  post('joined');
  function* search(): Task {
    for (;;) {
      yield* lane.race.run();
      yield* lane.pause();
    }
  }
  try {
    await drive(
      until(() => budget.exhausted, search()),
      budget,
    );
  } finally {
    lane.race.dispose();
  }
}
