import type { Random } from '@anticlique/graph';
import { type Budget, type RunningJob, WorkerPool } from '@anticlique/runtime';
import type { Part, SharedPart } from './part.js';
import type { TreeNode } from './sdp/node-solver.js';
import type { Expansion, Tree } from './sdp/tree.js';
import { TUNING } from './tuning.js';

export interface SearchJob {
  parts: SharedPart[];
  seed: number;
}

/** A node for a worker to expand, by the index of its part. The answers come in the same order. */
export interface NodeRequest {
  part: number;
  node: TreeNode;
}

export type Note = NodeRequest | Expansion;

const pool = /* @__PURE__ */ new WorkerPool<SearchJob, void, Note>({
  file: './maxcut-worker.js',
  beside: import.meta.url,
  inBrowser: () => new Worker(new URL('./maxcut-worker.js', import.meta.url), { type: 'module' }),
});

/** The other threads of a search. They improve the parts' cuts in shared memory, and expand the nodes that they get. */
export class Workers {
  private readonly parts: Part[];
  private readonly jobs: { job: RunningJob<void, Note>; pending: [Tree, TreeNode][] }[];

  constructor(count: number, parts: Part[], random: Random, budget: Budget, warn: (message: string) => void) {
    this.parts = parts.filter((part) => !part.closed).slice(-TUNING.search.sharedParts);
    const shared = this.parts.map((part) => part.share());
    this.jobs = Array.from({ length: count }, () => {
      const pending: [Tree, TreeNode][] = [];
      const onNote = (note: Note): void => {
        for (const [tree, node] of pending.splice(0, 1)) tree.replace(node, note as Expansion);
      };
      const job = pool.run({ parts: shared, seed: random.bits() >>> 0 }, { budget, onNote });
      job.result.catch((error: unknown) => warn(`A worker thread failed: ${String(error)}`));
      return { job, pending };
    });
  }

  /** How many are at work: the others have failed, or wait for another call to end. */
  get count(): number {
    return this.jobs.filter(({ job }) => job.hasWorker).length;
  }

  /** Gives each worker a node, and a second, to bridge the wait for an answer, if that leaves enough for the others. */
  supply(tree: Tree): void {
    for (const { job, pending } of this.jobs) {
      if (!job.hasWorker || pending.length > 1 || tree.waitingCount <= pending.length * this.jobs.length) continue;
      const part = this.parts.indexOf(tree.part);
      const node = part >= 0 && tree.take();
      if (!node) return;
      pending.push([tree, node]);
      job.post({ part, node });
    }
  }

  stop(): void {
    for (const { job } of this.jobs) job.stop();
  }
}
