import { closureModule } from './compiled/closure.js';

/**
 * The `largest` of `maximumClosure`, in WebAssembly and without checks: for whole weights whose profits total less than
 * 2^53. Nothing if `shouldStop` ends it.
 */
export function largestClosure(
  weights: Float64Array,
  requires: Int32Array,
  shouldStop: (work: number) => boolean,
): Uint8Array | undefined {
  const cut = closureModule.create([weights.length, requires.length >> 1, weights, requires, shouldStop]);
  const largest = cut.solve() ? cut.largest.slice() : undefined;
  closureModule.release(cut);
  return largest;
}
