// The searches that count vertices. Their methods are described in assembly/.
import { type Contender, inTurns, type Task, until } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';
import type { SearchState } from '../search-state.js';
import { foundSet, type Matrix } from './matrix.js';
import { TUNING } from './tuning.js';

/** Swaps, penalties and conflicts, in this order. */
export function countingSearches(state: SearchState, matrix: Matrix): Contender[] {
  const { n, weights } = state.graph;
  const { callWork, shares, stepWork, minTenure, maxTenure, kickSpacing } = TUNING;
  const steps = Math.ceil(callWork / (stepWork.fixed + n / stepWork.verticesPerUnit));
  /** The size of each search's best set. */
  const records = { swaps: 0, penalties: 0, conflicts: 0 };
  type Name = keyof typeof records;

  /** Never ends. `extraWork` is what a call takes beyond plain steps. */
  function* repeat(name: Name, call: (record: number) => number, extraWork: () => number): Task {
    for (;;) {
      const record = call(records[name]);
      const work = record > records[name] ? state.propose(foundSet(matrix, n)) : 0;
      records[name] = record;
      yield work + callWork + extraWork();
    }
  }

  function* searchConflicts(): Task {
    if (!(yield* partition(state, matrix))) return;
    const call = (record: number): number => matrix.searchConflicts(steps, record);
    yield* repeat('conflicts', call, () => stepWork.conflicts * steps);
  }

  function shareOf(name: Name): number {
    // Only a good set shows whether a partition has few cliques.
    if (name !== 'swaps' && records.swaps === 0) return 0;
    const lag = records[name] === 0 ? 0 : state.weight / weights[0] - records[name];
    return shares[name] / (1 + TUNING.lagPenalty * lag ** 2);
  }

  let [calls, restarts] = [0, 0];
  function swap(record: number): number {
    // Codes have deep basins, and random graphs need long walks, so each walk is a little longer than the last.
    if (++calls * steps > TUNING.firstWalk * (1 + restarts)) {
      matrix.restartSwaps();
      [calls, restarts] = [0, restarts + 1];
    }
    return matrix.searchSwaps(steps, record, minTenure, maxTenure, kickSpacing.swaps);
  }

  const penalise = (record: number): number => matrix.searchPenalties(steps, record);
  const tasks: [Name, Task][] = [
    ['swaps', repeat('swaps', swap, () => 0)],
    ['penalties', repeat('penalties', penalise, () => Math.ceil(stepWork.candidate * matrix.candidatesSeen))],
    ['conflicts', searchConflicts()],
  ];
  return tasks.map(([name, task]) => inTurns(task, () => shareOf(name), TUNING.turnWork / 2));
}

/** Splits the graph into cliques for the conflict search, and says whether there are few enough. */
function* partition(state: SearchState, matrix: Matrix): Task<boolean> {
  const { n } = state.graph;
  const limit = TUNING.maxCliquesPerMember * state.members;
  const hasTooMany = (): boolean => matrix.cliques > limit;
  const placing = eachInSteps(n, () => 20 + matrix.placeVertex() * (1 + n / 500));
  yield* until(hasTooMany, placing);
  if (hasTooMany()) return false;
  yield* eachInSteps(n, (place) => 10 + matrix.renumberRow(place));
  return matrix.startConflicts();
}
