export { type Prover, Provers } from './compose/provers.js';
export { CliqueGrower } from './cover/clique-grower.js';
export { CutTree, type Host } from './cuts/cut-tree.js';
export type { Cut } from './cuts/cut.js';
export { PackingLp } from './cuts/packing-lp.js';
