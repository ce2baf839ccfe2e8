import { Meter } from './meter.js';
import type { Residual } from './residual.js';

/** One solve: its terminals, which `graph.role` marks, and what the algorithms have done so far. */
export class Run extends Meter {
  value = 0;
  /** The sum of the capacities off which resizing has read flows, since each reading is off by a rounding of those. */
  rounded = 0;
  /** Set when the solve has ended with a flow, and not by an exception from `shouldStop`. */
  reusable = false;
  /** Node → flow that entered it and has not left, where an interruption left a preflow. */
  excess: Float64Array | undefined = undefined;

  constructor(
    readonly graph: Residual,
    readonly sources: readonly number[],
    readonly sinks: readonly number[],
    shouldStop?: (work: number) => boolean,
  ) {
    super(shouldStop);
  }
}
