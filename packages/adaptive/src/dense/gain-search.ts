// The search for unequal weights: its scores and its rounds. Its steps are in assembly/gains.ts.
import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import type { SearchState } from '../search-state.js';
import { foundSet, type Matrix } from './matrix.js';
import { TUNING } from './tuning.js';

/** Never ends. Each round clears the penalties, walks on in the next style, and proposes its best set. */
export function* searchGains(state: SearchState, matrix: Matrix, firstStyle: number): Task {
  const { n, m, weights } = state.graph;
  const { callWork, styles, minTenure, maxTenure, kickSpacing } = TUNING;
  const passWork = TUNING.passWork.fixed + n / TUNING.passWork.verticesPerUnit;
  matrix.weights.set(weights);
  matrix.baseScores.set(spreadWeights(state.graph));
  const mean = matrix.startGains();
  yield 4 * n;
  for (let round = firstStyle; ; round++) {
    const { temperature, price, penalty } = styles[round % styles.length];
    matrix.setTemperature(mean * temperature);
    matrix.rescore(mean * price, (2 * m) / n, mean * penalty);
    yield Math.ceil(500 + n + matrix.passes * passWork);
    let record = 0;
    let proposed = 0;
    for (let left = TUNING.roundPassesPerVertex * n; left > 0; left -= matrix.passes) {
      record = matrix.searchGains(Math.min(left, callWork / passWork), record, minTenure, maxTenure, kickSpacing.gains);
      // A set that is the best one of all does not wait for the end of the round.
      const isDue = record > state.weight || (left <= matrix.passes && record > proposed);
      if (isDue) proposed = record;
      yield Math.ceil(matrix.passes * passWork) + (isDue ? state.propose(foundSet(matrix, n)) : 0);
    }
  }
}

/** Vertex → its weight on a scale that ends near `maxScore`, where few different weights are never very close. */
function spreadWeights({ n, weights }: Graph): Int32Array {
  const distinct = Float64Array.from(new Set(weights)).sort();
  const leastGap = Math.min(TUNING.spread / distinct.length, 1) / distinct.length;
  const scoreOf = new Map<number, number>();
  for (let i = 0, score = 0; i < distinct.length; i++) {
    score += Math.max((distinct[i] - (i > 0 ? distinct[i - 1] : 0)) / distinct[distinct.length - 1], leastGap);
    scoreOf.set(distinct[i], score * TUNING.maxScore);
  }
  const scores = new Int32Array(n);
  for (let v = 0; v < n; v++) scores[v] = scoreOf.get(weights[v]) ?? 0;
  return scores;
}
