import { Random } from '@anticlique/graph';
import { type Budget, interleave, type Task, until } from '@anticlique/runtime';
import { Prover } from './exact/prover.js';
import { improveCuts } from './heuristic/heuristic.js';
import type { Part } from './part.js';
import { TUNING } from './tuning.js';
import { Workers } from './workers.js';

const inSight = TUNING.search.inSight;
const proverShare = TUNING.search.proverShare;
const workBeforeWorkers = TUNING.search.workBeforeWorkers;

export interface SearchOptions {
  budget: Budget;
  threads: number;
  seed: number;
  warn: (message: string) => void;
}

/** Raises the parts' cuts and lowers their bounds, until they meet. */
export function* searchParts(all: Part[], { budget, threads, seed, warn }: SearchOptions): Task {
  const random = new Random(seed);
  const others = typeof SharedArrayBuffer === 'undefined' ? 0 : threads - 1;
  const parts = all.filter((part) => !part.closed).sort((a, b) => a.edgeCount - b.edgeCount);
  yield 100 * all.length;
  let smallest = 0;
  const allClosed = (): boolean => {
    while (parts[smallest]?.closed) smallest++;
    return smallest === parts.length;
  };
  let workers: Workers | undefined;
  // The more threads run the heuristic, the more of this thread can go to proofs.
  const share = (): number =>
    (1 + (workers?.count ?? others)) ** 2 * proverShare[isProofInSight(parts[smallest]) ? 'inSight' : 'otherwise'];
  const prover = new Prover(parts, budget, warn);
  const search = until(
    allClosed,
    interleave([
      { task: improveCuts(parts, random, budget), share: () => 1 },
      { task: prover.run(), share },
    ]),
  );
  try {
    const workersDue = others > 0 ? budget.spent + workBeforeWorkers : Infinity;
    for (const work of search) {
      yield work;
      if (budget.spent < workersDue) continue;
      workers ??= new Workers(others, parts, random, budget, warn);
      for (const tree of prover.trees) if (isProofInSight(tree.part)) workers.supply(tree);
    }
  } finally {
    workers?.stop();
  }
}

function isProofInSight({ graph, bound, weight, magnitude, edgeCount }: Part): boolean {
  return graph.n <= inSight.vertices || bound - weight <= (inSight.gap * magnitude) / edgeCount;
}
