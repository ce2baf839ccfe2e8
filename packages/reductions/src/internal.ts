export { solveBipartite } from './critical-set/bipartite-set.js';
export type { TaskContext, Terms } from './race/subsolver.js';
export { Exchange } from './race/exchange.js';
export { Ledger, type MethodFigures } from './race/ledger.js';
export { reduceWhilePaying } from './race/paying.js';
export { Race, type Runner } from './race/race.js';
export { RaceSearch } from './race/race-search.js';
export { isProof, type Role } from './race/shares.js';
export { type Stage, Stages } from './race/stages.js';
