// The searches on the bit matrix of one graph. src/dense/ says in which order these are called.
import { reserveConflicts } from './conflicts';
import { reserveGains } from './gains';
import { reserveMatrix } from './matrix';
import { reservePartition } from './partition';
import { reservePenalties } from './penalties';
import { reserveSwaps } from './swaps';

export { searchConflicts, startConflicts } from './conflicts';
export { baseScores, passes, rescore, searchGains, setTemperature, startGains, weights } from './gains';
export { found, input, loadRow } from './matrix';
export { cliques, placeVertex, renumberRow } from './partition';
export { candidatesSeen, searchPenalties } from './penalties';
export { seed } from './random';
export { restartSwaps, searchSwaps } from './swaps';

export function layOut(n: i32): void {
  reserveMatrix(n);
  reserveGains();
  reserveSwaps();
  reservePenalties();
  reserveConflicts();
  reservePartition();
}
