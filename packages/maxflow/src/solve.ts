import { solveAutomatically } from './auto.js';
import { checkName, checkOptions } from './checks.js';
import { type Engine, type FlowAlgorithm, flowAlgorithms } from './engine.js';
import { isUnbounded } from './flow-bound.js';
import type { Interruptible } from './meter.js';
import { type FlowResult, ResidualResult } from './result.js';
import type { Run } from './run.js';

export interface FlowOptions extends Interruptible {
  /** Defaults to `auto`. */
  algorithm?: FlowAlgorithm;
}

/** Checks the options, and returns the algorithm that they name. */
export function algorithmIn(options: FlowOptions, usual: FlowAlgorithm = 'auto'): FlowAlgorithm {
  const { algorithm = usual } = options;
  checkOptions(options, 'algorithm', 'shouldStop');
  checkName('algorithm', algorithm, flowAlgorithms);
  return algorithm;
}

/** Adds to the flow that the network holds until it is maximum. */
export function maximize(engine: Engine, run: Run, algorithm: FlowAlgorithm): FlowResult {
  const unbounded = isUnbounded(run);
  if (!unbounded) {
    if (algorithm === 'auto') algorithm = solveAutomatically(engine, run);
    else engine.complete(run, algorithm);
  }
  run.report();
  return new ResidualResult(engine, run, unbounded ? 'unbounded' : run.stopped ? 'interrupted' : 'maximum', algorithm);
}
