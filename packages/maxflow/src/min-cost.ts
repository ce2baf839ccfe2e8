export { minCostFlow, minCostMaxFlow } from './min-cost/min-cost-flow.js';
export type { MinCostAlgorithm, MinCostOptions } from './min-cost/optimize.js';
export type { CostArcArrays, CostArcs, MinCostMaxFlowProblem, MinCostProblem } from './min-cost/problem.js';
export type { MinCostResult, MinCostStatus } from './min-cost/result.js';
export { type Assignment, assignment, type AssignmentOptions } from './assignment/assignment.js';
export type { AssignmentCosts, SparseCosts } from './assignment/costs.js';
