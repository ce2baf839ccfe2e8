import type { Budget, Task } from '@anticlique/runtime';
import type { Highs } from 'highs';
import { TUNING } from './tuning.js';

let loading: Promise<Highs | undefined> | undefined;
let loaded: Highs | undefined;
let failure: string | undefined;

/** This thread's HiGHS, loaded on the first call. It never rejects: without HiGHS the result is undefined. */
export function loadHighs(): Promise<Highs | undefined> {
  return (loading ??= instantiate().then(
    (highs) => (loaded = highs),
    (error: unknown) => void (failure = String(error)),
  ));
}

/** Why HiGHS did not load on this thread, if that was tried and failed. */
export function highsFailure(): string | undefined {
  return failure;
}

/**
 * HiGHS for a task, or undefined if the run must go on without it. Loading starts only if the budget can wait and has
 * the time. The whole run then waits, and the steps are the same whether or not it had to, so that runs repeat.
 */
export function* acquireHighs(budget: Budget): Task<Highs | undefined> {
  const affordable = budget.canWait && budget.remaining.seconds >= TUNING.secondsToLoad;
  const waits = !loaded && failure === undefined && affordable;
  if (waits) budget.waitFor(loadHighs());
  yield 0;
  return loaded;
}

async function instantiate(): Promise<Highs> {
  if (typeof WebAssembly === 'undefined') throw new Error('WebAssembly is not available');
  const { default: load } = await import('highs');
  // With an empty event loop Node would wait for all of V8's compiling, not only this, and can hang there.
  const keepAlive = setInterval(() => {}, 1000);
  return load().finally(() => clearInterval(keepAlive));
}
