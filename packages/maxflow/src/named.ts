export { namedAssignment, namedGlobalMinCut } from './named/cut-and-assignment.js';
export {
  namedMaxFlow,
  type NamedMaxFlow,
  namedMinCostFlow,
  namedMinCostMaxFlow,
  type NamedMinCost,
} from './named/flows.js';
export { namedClosure, namedMatching } from './named/matching-and-closure.js';
export type { GraphLike, Id, NamedNetwork } from './named/network.js';
export type { ArcFlow, FlowPath } from './named/paths.js';
