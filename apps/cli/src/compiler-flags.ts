import { setFlagsFromString } from 'node:v8';

/**
 * Reductions are many small functions that each run for a fraction of a second, and Node 20 spends much of that
 * waiting for its one optimising compiler. Less inlining gets the code ready sooner, and long searches lose nothing.
 * Later versions have a faster middle tier, and may not know these flags.
 */
export function favourQuickCompiles(): void {
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--no-turbo-loop-peeling');
  setFlagsFromString('--max-inlined-bytecode-size=150');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=400');
  setFlagsFromString('--no-lazy-feedback-allocation');
}
