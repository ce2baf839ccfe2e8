import { checkName, checkOptions } from '../checks.js';
import { minCostModule } from '../compiled/min-cost.js';
import { AUTO, SCALING, SIMPLEX } from '../modules/min-cost.module.js';
import { INFEASIBLE, OPTIMAL, UNBOUNDED } from '../modules/network.js';
import type { Interruptible, Meter } from '../meter.js';
import { LEAST_COMPILED_BYTES, REUSED_MEMORY_BYTES } from '../tuning.js';
import type { WholeCosts } from './costs.js';
import type { Transshipment } from './problem.js';
import type { MinCostStatus, Optimum } from './result.js';

const methods = { auto: AUTO, 'network-simplex': SIMPLEX, 'cost-scaling': SCALING };

export type MinCostAlgorithm = keyof typeof methods;

export interface MinCostOptions extends Interruptible {
  /** Defaults to `auto`. */
  algorithm?: MinCostAlgorithm;
}

export function checkMinCostOptions(options: MinCostOptions): void {
  const { algorithm = 'auto' } = options;
  checkOptions(options, 'algorithm', 'shouldStop');
  checkName('algorithm', algorithm, Object.keys(methods));
}

/** What `solve` can allocate. Pages that it does not touch cost nothing. */
const BYTES_PER_ARC = 176;
const BYTES_PER_NODE = 192;
const BYTES_BESIDES = 1 << 13;

/** The supplies must add up to 0. A problem that is reported unbounded may also be infeasible. */
export function optimize(
  problem: Transshipment,
  { cost, pathBound }: WholeCosts,
  algorithm: MinCostAlgorithm,
  meter: Meter,
): Optimum | Exclude<MinCostStatus, 'optimal'> {
  const { n, from, to, capacity, supply } = problem;
  const m = from.length;
  const room = BYTES_PER_ARC * m + BYTES_PER_NODE * n + BYTES_BESIDES;
  const solver = minCostModule.create([n, m, from, to, capacity, cost, supply, (work) => meter.spend(work)], {
    room,
    isSmall: room < LEAST_COMPILED_BYTES,
  });
  const outcome = solver.solve(pathBound, methods[algorithm]);
  const optimum = outcome === OPTIMAL && { flow: solver.flow.slice(), potential: solver.potential.slice() };
  if (room <= REUSED_MEMORY_BYTES) minCostModule.release(solver);
  if (optimum) return optimum;
  return outcome === INFEASIBLE ? 'infeasible' : outcome === UNBOUNDED ? 'unbounded' : 'interrupted';
}
