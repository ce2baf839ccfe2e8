import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A collection is due once the arrays have grown by this many bytes, and by this share. */
const MIN_GROWTH = 4e6;
const MIN_GROWTH_SHARE = 0.25;
/** Shorter runs end before they gain from one. */
const FIRST_MILLISECONDS = 1000;
const LOOK_MILLISECONDS = 50;
/** The next collection waits this many times as long as the last one took. */
const SPACING = 50;
/** V8 lets the heap grow by at least this much between two collections. */
const HARMLESS_BYTES = 8e6;

let exposedCollector: (() => void) | undefined;

/** Searches make few objects, so the 32 MB to which V8 would grow their young generation would only lie idle. */
export function keepYoungGenerationSmall(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--semi-space-growth-factor=1');
}

/**
 * V8 lets 64 MB of dropped typed arrays pile up before it looks for them, which is more than a search on a small graph
 * needs in all. The returned function, called now and then, has them freed sooner.
 */
export function arrayCollector(collectNow = collect): () => void {
  let least = 0;
  let dueAt = performance.now() + FIRST_MILLISECONDS;
  return () => {
    const started = performance.now();
    if (started < dueAt) return;
    const bytes = process.memoryUsage().arrayBuffers;
    dueAt = started + LOOK_MILLISECONDS;
    least = Math.min(least, bytes);
    if (bytes < MIN_GROWTH + (1 + MIN_GROWTH_SHARE) * least) return;
    collectNow();
    least = Infinity;
    dueAt = started + SPACING * (performance.now() - started);
  };
}

/** A worker has its own heap. It collects once the main thread has exposed the collector, since flags are shared. */
export function collectArraysInWorker(): void {
  const collectIfExposed = (): void => (exposedCollector ??= runInNewContext('globalThis.gc') as () => void)?.();
  setInterval(arrayCollector(collectIfExposed), LOOK_MILLISECONDS).unref();
}

/**
 * Node waits for V8's compiler threads before it exits, and hangs if one of them in turn waits for a collection.
 * Typed arrays and WebAssembly memory make that likely, unless there has just been one.
 */
export function collectBeforeExit(): void {
  if (process.memoryUsage().external > HARMLESS_BYTES) collect();
}

function collect(): void {
  if (!exposedCollector) setFlagsFromString('--expose-gc');
  (exposedCollector ??= runInNewContext('gc') as () => void)();
}
