// The minimum cut of a merge. In JavaScript a thread's first few take five times as long, which a short run cannot spare.
import { maximumClosure } from '@anticlique/maxflow';
import { instanceFor, type Variable } from './instance.js';
import { MERGE } from './tuning.js';

/** See assembly/closure.ts. */
interface Exports {
  memory: WebAssembly.Memory;
  layOutClosure(most: number): number;
  excess: Variable;
  pairs: Variable;
  heights: Variable;
  activeCount: Variable;
  buildClosure(items: number, pairs: number): void;
  relabelAll(): number;
  pushSome(limit: number): number;
}

/** One serves the whole thread. Null if there can be none. */
let instance: Exports | null | undefined;

/**
 * Item → 1 if it is in some heaviest set that holds `b` whenever it holds `a`, for the pairs `a, b` in `requires`.
 * For integer weights, and up to `MERGE.maxConflicts` items and pairs. Nothing if `shouldStop`, which gets the work, ends it.
 */
export function largestClosure(
  weights: Float64Array,
  requires: Int32Array,
  shouldStop: (work: number) => boolean,
): Uint8Array | undefined {
  if (instance === undefined) instance = instanceFor<Exports>((own) => own.layOutClosure(MERGE.maxConflicts)) ?? null;
  const wasm = instance;
  if (!wasm) {
    const { status, largest } = maximumClosure({ weights, requires }, { shouldStop });
    return status === 'maximum' ? largest : undefined;
  }
  const { buffer } = wasm.memory;
  const items = weights.length;
  new Float64Array(buffer, wasm.excess.value, items).set(weights);
  new Int32Array(buffer, wasm.pairs.value, requires.length).set(requires);
  wasm.buildClosure(items, requires.length / 2);
  for (let pass = wasm.relabelAll(); wasm.activeCount.value > 0; pass = wasm.relabelAll()) {
    if (shouldStop(pass + wasm.pushSome(MERGE.relabellingPeriod * pass))) return undefined;
  }
  const heights = new Int32Array(buffer, wasm.heights.value, items);
  const taken = new Uint8Array(items);
  for (let item = 0; item < items; item++) taken[item] = Number(heights[item] === items);
  return taken;
}
