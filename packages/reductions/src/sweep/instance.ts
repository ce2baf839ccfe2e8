import { instantiate } from './kernel-bytes.js';

/** A number, or the address of an array. */
interface Variable {
  readonly value: number;
}

/** See assembly/index.ts. */
export interface SweepExports {
  memory: WebAssembly.Memory;
  layOut: (n: number, m: number, rules: number, policy: number, spare: number) => number;
  load: (first: number, end: number) => void;
  dropWeightless: (first: number, end: number) => void;
  sweep: (limit: number) => number;
  examineAll: (limit: number) => number;
  applyStructions: (limit: number) => number;
  blowUp: (limit: number) => number;
  peel: (limit: number) => number;
  numberVertices: (first: number, end: number) => void;
  copyLists: (first: number, end: number) => void;
  liveVertices: Variable;
  liveEdges: Variable;
  liveWeight: Variable;
  pool: Variable;
  offset: Variable;
  steps: Variable;
  stepWords: Variable;
  tally: Variable;
  singleEdgeTally: Variable;
  structionTally: Variable;
  structionsEnded: Variable;
  blowUpEnded: Variable;
  keptTrials: Variable;
  isFull: Variable;
  size: Variable;
  swept: Variable;
  examined: Variable;
  droppedWeight: Variable;
  copiedVertices: Variable;
  copiedWeights: Variable;
  copiedOffsets: Variable;
  copiedTargets: Variable;
}

/** An instance that only works out how much memory the others need. */
let planner: SweepExports | undefined;

/**
 * A new instance that is laid out for a graph, and whose memory goes when it does. None where a page's policy forbids
 * WebAssembly, or that much memory is not to be had.
 */
export function instanceFor(...layout: Parameters<SweepExports['layOut']>): SweepExports | undefined {
  try {
    planner ??= instantiate(0) as SweepExports;
    const instance = instantiate(planner.layOut(...layout)) as SweepExports;
    instance.layOut(...layout);
    return instance;
  } catch {
    return undefined;
  }
}

/** Addresses arrive as signed integers. */
export function integersAt({ memory }: SweepExports, address: Variable, length: number): Int32Array {
  return new Int32Array(memory.buffer, address.value >>> 0, length);
}

export function doublesAt({ memory }: SweepExports, address: Variable, length: number): Float64Array {
  return new Float64Array(memory.buffer, address.value >>> 0, length);
}
