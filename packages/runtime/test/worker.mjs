import { threadId } from 'node:worker_threads';
import { drive, Incumbent, serveJobs, until } from '../dist/index.js';

function* offering(incumbent, first) {
  for (let weight = first; ; weight += 2) {
    incumbent.offer(new Uint8Array(1000).fill(weight), weight);
    yield 1000;
  }
}

await serveJobs(async (job, { budget, post, onNote }) => {
  if (job === 'throw') throw new Error('as asked');
  if (job === 'exit') process.exit(3);
  if (job === 'echo') return new Promise(onNote);
  post('started');
  if (job.buffer) {
    const task = until(() => budget.exhausted, offering(new Incumbent(job.buffer), job.first));
    await drive(task, budget);
  }
  return threadId;
});
