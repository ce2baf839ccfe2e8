import { profileWeights, scaleWeights, Scaling, sumChosen, type WeightGroup } from '@anticlique/runtime';
import { type Communicator, wordsOf } from '../comm/communicator.js';
import type { DistributedGraph } from './distributed-graph.js';
import { joined } from './gather.js';

const GROUP_FIELDS = ['count', 'least', 'positive', 'negative', 'divisor', 'digits', 'exponent'] as const;

export interface Objective {
  /** The same on all ranks. */
  scaling: Scaling;
  /** Own vertex → its weight times the sign; 0 if it is forbidden or not positive. */
  open: Float64Array;
  /** The own vertices that their loops keep out of the set. */
  forbidden: number[];
  warnings: string[];
}

/**
 * Gives the input's view integer weights, for one call of a solver. With sign -1 they are scaled for the maximisation
 * of a cover's negated weight, so that rounding errs on the safe side there.
 */
export async function scaleView(input: DistributedGraph, sign: 1 | -1, compress: boolean): Promise<Objective> {
  const { view, looped, selfLoops } = input.parts;
  const forbidden = selfLoops === 'forbid' || (!selfLoops && sign < 0) ? looped : [];
  const { loops } = input.repairs;
  const warnings = loops > 0 && !selfLoops && sign > 0 ? [`self-loops were ignored: ${loops}`] : [];
  const open = new Float64Array(input.weights.length);
  for (let i = 0; i < open.length; i++) if (input.weights[i] > 0) open[i] = sign * input.weights[i];
  for (const i of forbidden) open[i] = 0;
  let totalHere = 0;
  for (let i = 0; i < open.length; i++) totalHere += Number.isInteger(open[i]) ? open[i] : NaN;
  const [total] = await view.comm.allReduce([totalHere]);
  // Small integers need no profile.
  const isPlain = Number.isSafeInteger(total);
  const scaling = isPlain
    ? scaleWeights(Float64Array.of(total)).scaling
    : new Scaling(await joinedProfile(view.comm, open), { compress });
  const integers = isPlain ? open : scaling.apply(open);
  for (let i = 0; i < open.length; i++) view.graph.weights[view.ghosts + i] = Math.abs(integers[i]);
  await view.updateGhosts(view.graph.weights);
  return { scaling, open, forbidden, warnings };
}

/** `weighChosen` over all ranks. */
export async function weighOnRanks(comm: Communicator, weights: Float64Array, set: Uint8Array): Promise<number> {
  const chosen = weights.map((weight, i) => weight * set[i]);
  const scaling = new Scaling(await joinedProfile(comm, chosen));
  const [sum] = await comm.allReduce([sumChosen(scaling.exact ? scaling.apply(chosen) : chosen, set)]);
  return scaling.exact ? scaling.restore(sum) : sum;
}

async function joinedProfile(comm: Communicator, weights: Float64Array): Promise<WeightGroup[]> {
  const own = Float64Array.from(profileWeights(weights).flatMap((group) => GROUP_FIELDS.map((field) => group[field])));
  const words = wordsOf({ bytes: await comm.broadcast(joined(await comm.gather(own))) });
  return Array.from({ length: words.length / GROUP_FIELDS.length }, (_, i) => {
    const [count, least, positive, negative, divisor, digits, exponent] = words.subarray(i * GROUP_FIELDS.length);
    return { count, least, positive, negative, divisor, digits, exponent };
  });
}
