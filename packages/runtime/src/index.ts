export { Budget, type BudgetLimits, type Ending } from './budget.js';
export { byGain } from './gain-policy.js';
export { hasWebAssembly, nextTurn } from './host.js';
export { Incumbent } from './incumbent.js';
export { refuseUnknownOptions } from './options.js';
export { type Contender, interleave, inTurns, type Policy, Scheduler } from './scheduler.js';
export { advance, drive, driveSync, runFor, type Task, until } from './task.js';
export { coreCount } from './threads/core-count.js';
export { type JobContext, serveJobs } from './threads/serve-jobs.js';
export { parentThread, type Port, startThread, type Thread, type WorkerScript } from './threads/thread.js';
export { type JobOptions, type RunningJob, WorkerPool } from './threads/worker-pool.js';
export { integerWeights, type IntegerWeights } from './weights/integer-weights.js';
export { profileWeights, type WeightGroup } from './weights/profile.js';
export {
  lostInSum,
  scaleWeights,
  Scaling,
  type ScalingOptions,
  sumChosen,
  type Verdict,
  weighChosen,
} from './weights/scaling.js';
