import { KERNEL_BASE64 } from './kernel-bytes.js';

/** A number, or the address of an array. */
interface Variable {
  readonly value: number;
}

/** See assembly/index.ts. */
export interface SweepExports {
  memory: WebAssembly.Memory;
  layOut(n: number, m: number, rules: number, policy: number): number;
  load(first: number, end: number): void;
  dropWeightless(): void;
  sweep(first: number, end: number): void;
  examineAll(limit: number): number;
  peel(limit: number): number;
  snapshot(): void;
  liveVertices: Variable;
  liveEdges: Variable;
  pool: Variable;
  offset: Variable;
  steps: Variable;
  stepWords: Variable;
  tally: Variable;
  examined: Variable;
  droppedWeight: Variable;
  copiedVertices: Variable;
  copiedWeights: Variable;
  copiedOffsets: Variable;
  copiedTargets: Variable;
}

let compiled: WebAssembly.Module | undefined;

/** A new instance, whose memory goes when it does. None where a page's policy or a limit on memory forbids it. */
export function instantiate(): SweepExports | undefined {
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0)));
    return new WebAssembly.Instance(compiled).exports as unknown as SweepExports;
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
