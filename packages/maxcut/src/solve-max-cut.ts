import { weighChosen } from '@anticlique/runtime';
import { checkSides, type MaxCutInput, packEdges } from './edge-list.js';
import { type MaxCutOptions, type MaxCutResult, maximize } from './maximize.js';
import { cutObjective } from './objective.js';

/** The best cut found within the limits, with a proven bound. Returns as soon as the two meet. */
export function solveMaxCut(input: MaxCutInput, options: MaxCutOptions = {}): Promise<MaxCutResult> {
  return maximize(() => cutObjective(packEdges(input)), options);
}

/** The total weight of the edges whose ends lie on different sides. */
export function cutWeight(input: MaxCutInput, sides: ArrayLike<number>): number {
  const objective = cutObjective(packEdges(input));
  checkSides(sides, input.n);
  return weighChosen(objective.weights, objective.select(Uint8Array.from(sides)));
}
