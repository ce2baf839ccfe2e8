export { CliqueGrower } from './cover/clique-grower.js';
export type { Cut } from './cuts/cut.js';
export { CutTree, type Host } from './cuts/cut-tree.js';
export { PackingLp } from './cuts/packing-lp.js';
