import type { Budget } from '@anticlique/runtime';
import { Peeler } from '@anticlique/reductions';
import type { Combine, Words } from '../comm/communicator.js';
import type { Outbox } from '../comm/outbox.js';
import type { Participant, Settle } from '../comm/settle.js';
import type { View } from '../graph/view.js';
import { BorderReducer } from '../reduce/border-reducer.js';
import { RankKernel } from '../reduce/rank-kernel.js';
import { borderSafe } from '../reduce/rules.js';
import { extendGreedily, weightShares } from './greedy.js';

/**
 * Between two settled states a rank drops up to this share of its vertices, applying the rules after each. One vertex
 * at a time, as in the paper, would take a round of messages for every few vertices.
 */
const BATCH_SHARE = 0.01;
/** A rank waits while its worst score is below this share of the worst anywhere, as a sequential run would. */
const SCORE_SHARE = 0.9;

const MAX_THEN_SUMS: Combine = (a, b, index) => (index === 0 ? Math.max(a, b) : a + b);

/** Reduce-and-peel. What is left when the budget runs out is decided greedily. */
export async function peelView(
  view: View,
  settle: Settle,
  budget: Budget,
): Promise<{ set: Uint8Array; finished: boolean; guessed: boolean }> {
  const { rest, guessed } = await peelWhileAllowed(view, settle, budget);
  const restSet = new Uint8Array(rest.view.graph.n);
  await extendGreedily(rest.view, restSet, settle, { priorities: await weightShares(rest.view) });
  const set = await rest.lift(restSet);
  await extendGreedily(view, set, settle);
  return { set, finished: rest.view.layout.n === 0, guessed };
}

async function peelWhileAllowed(
  view: View,
  settle: Settle,
  budget: Budget,
): Promise<{ rest: RankKernel; guessed: boolean }> {
  const batch = new PeelingBatch(view, budget);
  const { peeler, reducer } = batch;
  for (;;) {
    await settle(batch);
    const stopped = budget.exhausted;
    const worstHere = stopped || reducer.remaining === 0 ? -Infinity : peeler.worstScore;
    const state = [worstHere, reducer.remaining, stopped ? 1 : 0, peeler.guesses];
    const [worst, remaining, stoppedRanks, guesses] = await view.comm.allReduce(state, MAX_THEN_SUMS);
    if (remaining === 0 || stoppedRanks > 0) return { rest: await RankKernel.of(reducer), guessed: guesses > 0 };
    batch.quota = Math.ceil(BATCH_SHARE * reducer.remaining);
    // It never rises, or one vertex whose score a fold has raised would hold up every other rank.
    batch.leastScore = Math.min(batch.leastScore, worst, SCORE_SHARE * worst);
  }
}

/** A rank's reducer, which may make `quota` guesses of at least `leastScore` when no rule applies. */
class PeelingBatch implements Participant {
  readonly peeler: Peeler;
  readonly reducer: BorderReducer;
  readonly outbox: Outbox;
  quota = 0;
  leastScore = Infinity;

  constructor(
    view: View,
    private readonly budget: Budget,
  ) {
    this.peeler = new Peeler(view.graph, {
      firstDroppable: view.ghosts,
      createReducer: (_, rules) => new BorderReducer(view, borderSafe(rules), budget),
    });
    this.reducer = this.peeler.reducer as BorderReducer;
    this.outbox = this.reducer.outbox;
  }

  step(work: number): boolean {
    const { peeler, reducer } = this;
    const slice = this.budget.slice(work);
    while (this.quota > 0 && !slice.spend(0) && reducer.run(slice)) {
      if (reducer.remaining === 0 || peeler.worstScore < this.leastScore) this.quota = 0;
      else {
        peeler.guess();
        this.quota--;
      }
    }
    // This sends the new weights, and with the quota used up it also finishes the rules.
    const idle = reducer.step(this.quota > 0 ? 0 : work);
    return idle && (this.quota === 0 || this.budget.spend(0));
  }

  receive(from: number, words: Words): void {
    this.reducer.receive(from, words);
  }
}
