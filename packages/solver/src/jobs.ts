// What the solver's workers do, and the pool that they wait in between calls.
import { drive, type JobContext, type Task, until, WorkerPool } from '@anticlique/runtime';
import { type Assignment, Lane } from './lane.js';

/** Runs a lane until it is stopped. Later assignments come as notes. */
export interface Job {
  lane: number;
  assignments: Assignment[];
}

/** To a worker, more to search; from one, that it has begun. */
export type Note = Assignment | 'joined';

/** This file sits beside the worker's, in the source as in every bundle. */
export const pool = new WorkerPool<Job, void, Note>({
  file: 'solver-worker.js',
  beside: import.meta.url,
  inBrowser: () => new Worker(new URL('./solver-worker.js', import.meta.url), { type: 'module' }),
});

export async function handleJob(job: Job, { budget, post, onNote }: JobContext<Note>): Promise<void> {
  const lane = new Lane(job.lane, budget);
  const assign = (note: Note): void => void (note === 'joined' || lane.assign(note));
  job.assignments.forEach(assign);
  onNote(assign);
  post('joined');
  function* search(): Task {
    for (;;) {
      yield* lane.scheduler.run();
      // Every search rests, until another thread or an assignment changes that.
      budget.waitFor(new Promise((resolve) => setTimeout(resolve, 1)));
      yield 0;
    }
  }
  try {
    await drive(
      until(() => budget.exhausted, search()),
      budget,
    );
  } finally {
    lane.dispose();
  }
}
