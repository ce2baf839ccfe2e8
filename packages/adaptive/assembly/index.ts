// One instance does one job: the dense searches of a graph, its beliefs, or closures. The host's files of those names
// say in which order these are called.
import { reservedPages, startLayout } from '../../../tooling/assembly/layout';
import { reserveConflicts } from './conflicts';
import { reserveGains } from './gains';
import { reserveMatrix } from './matrix';
import { reservePartition } from './partition';
import { reservePenalties } from './penalties';
import { reserveSwaps } from './swaps';

export * from './beliefs';
export * from './closure';
export { searchConflicts, startConflicts } from './conflicts';
export { baseScores, passes, rescore, searchGains, setTemperature, startGains, weights } from './gains';
export { found, input, loadRow } from './matrix';
export { cliques, placeVertex, renumberRow } from './partition';
export { candidatesSeen, searchPenalties } from './penalties';
export { seed } from './random';
export { searchSwaps } from './swaps';

/** Returns the pages of memory that a graph of `n` vertices needs. It writes to none of them. */
export function layOut(n: i32): i32 {
  startLayout();
  reserveMatrix(n);
  reserveGains();
  reserveSwaps();
  reservePenalties();
  reserveConflicts();
  reservePartition();
  return reservedPages();
}
