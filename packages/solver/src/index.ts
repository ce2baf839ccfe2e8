export {
  type Algorithm,
  ALGORITHMS,
  type MethodStats,
  type Progress,
  type ProgressWithSet,
  type SolveOptions,
  type SolveResult,
  type SolveStats,
} from './options.js';
export { solve, solveSync, warmUp } from './solve.js';
export { type Branching, BRANCHINGS, type Configuration, CONFIGURATIONS } from '@anticlique/exact';
